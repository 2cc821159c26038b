import java.io.PrintStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.intrica.cli.Cli;
import org.intrica.core.Catalogue;
import org.intrica.core.files.AtomicFiles;
import org.intrica.study.marks.MarksFile;
import org.intrica.study.recipe.RecipeReader;
import org.intrica.study.recipe.RecipeWriter;
import org.intrica.study.saved.ModelReader;
import org.intrica.study.saved.ModelWriter;

/** Opens each sample with the product's jars and writes it again to read/, with a model's scores beside it. */
public final class OpenStored {
    private OpenStored() { }

    /** Takes the folder of the samples, and then their names. */
    public static void main(String[] arguments) throws Exception {
        Catalogue catalogue = Catalogue.installed();
        for (String name : List.of(arguments).subList(1, arguments.length)) {
            Path sample = Path.of(arguments[0], name);
            Path again = Path.of("read", name);
            if (name.endsWith(".yaml")) {
                AtomicFiles.writeText(again,
                        out -> out.write(RecipeWriter.toYaml(RecipeReader.read(sample, catalogue))));
            } else if (name.endsWith(".tsv")) {
                AtomicFiles.writeText(again, out -> MarksFile.write(MarksFile.read(sample), out));
            } else {
                ModelWriter.write(ModelReader.read(sample, catalogue, System.err::println), again);
                try (PrintStream scores = new PrintStream(Files.newOutputStream(Path.of(again + ".scores")), true,
                        StandardCharsets.UTF_8)) {
                    Cli.run(List.of("predict", sample.toString(), "new-10.csv", "new-11.csv"), scores, System.err);
                }
            }
        }
        System.exit(0);
    }
}
