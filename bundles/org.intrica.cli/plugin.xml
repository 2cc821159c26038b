<?xml version="1.0" encoding="UTF-8"?>
<?eclipse version="3.4"?>
<plugin>
  <extension id="application" point="org.eclipse.core.runtime.applications">
    <application>
      <run class="org.intrica.cli.CliApplication"/>
    </application>
  </extension>
  <extension point="org.intrica.api.commands">
    <command id="demo" priority="90" name="Simulate a cohort, study it and print the report's path"
             class="org.intrica.cli.DemoCommand">
      <definition>Simulates controls and patients whose EEG is slower and less complex, runs the default recipe on
        them and prints the report's path.</definition>
    </command>
    <command id="study" priority="80" name="Measure a cohort, compare its groups and write a report"
             class="org.intrica.cli.StudyCommand">
      <definition>Measures every recording of a cohort, compares the groups, writes tables, figures and a report, and
        prints the report's path.</definition>
    </command>
    <command id="stats" priority="75" name="Compare and model the columns of any table of numbers"
             class="org.intrica.cli.StatsCommand">
      <definition>Runs a study's tests, analyses and models on a table of numbers, writes tables, figures and a report,
        and prints the report's path.</definition>
    </command>
    <command id="train" priority="74" name="Train a model on a cohort and save it"
             class="org.intrica.cli.TrainCommand">
      <definition>Measures a cohort, fits the first model to its first contrast, and saves the model with the steps
        and estimators that it needs.</definition>
    </command>
    <command id="predict" priority="73" name="Score new recordings with a saved model"
             class="org.intrica.cli.PredictCommand">
      <definition>Prepares each recording as the model's training recordings were prepared and prints its class and
        score, or says why it does not fit. This is for research, and no diagnosis.</definition>
    </command>
    <command id="measure" priority="70" name="Print measures of recordings" class="org.intrica.cli.MeasureCommand">
      <definition>Prints a row for each file, estimator, output and channel. No step is applied but those
        given.</definition>
    </command>
    <command id="info" priority="60" name="Show a recording's channels and annotations"
             class="org.intrica.cli.InfoCommand">
      <definition>Shows a recording's format, channels and annotations.</definition>
    </command>
    <command id="export" priority="50" name="Write a recording's samples in another format"
             class="org.intrica.cli.ExportCommand">
      <definition>Writes a recording's EEG channels, or those named, in another format. 'intrica list writers' shows
        the formats.</definition>
    </command>
    <command id="list" priority="40" name="List estimators, steps, readers, tests and recipes"
             class="org.intrica.cli.ListCommand">
      <definition>Lists what is installed, by kind.</definition>
    </command>
    <command id="describe" priority="30" name="Explain one of them, with its settings"
             class="org.intrica.cli.DescribeCommand">
      <definition>Shows the definition, settings, outputs and references of an id, or a recipe's YAML.</definition>
    </command>
    <command id="reference" priority="25" name="Print the reference page of the plug-ins"
             class="org.intrica.cli.ReferenceCommand">
      <definition>Prints, as Markdown, the definition, settings, outputs and references of everything that is built in,
        or of one plug-in.</definition>
    </command>
    <command id="plugin" priority="20" name="Write, build, check, install, remove or list plug-ins"
             class="org.intrica.cli.PluginCommand">
      <definition>Starts, builds and checks a plug-in of your own, installs or removes a jar, or lists the plug-ins and
        says why any is disabled. A plug-in runs with your rights, so install only what you trust.</definition>
    </command>
    <command id="cache" priority="15" name="Show or clear the cache of finished work"
             class="org.intrica.cli.CacheCommand">
      <definition>Shows the cache's folder, size and limit, or clears it. Results that were written stay as they
        are.</definition>
    </command>
    <command id="completion" priority="10" name="Print a script that completes commands in the shell"
             class="org.intrica.cli.CompletionCommand">
      <definition>Prints a script with which the shell completes commands, options and ids.</definition>
    </command>
  </extension>
</plugin>
