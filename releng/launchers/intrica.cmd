@echo off
rem Starts Intrica from wherever it is installed. JAVA_HOME chooses the Java, and JAVA_OPTS reaches it.
rem The script "intrica" does the same elsewhere, and gives the reason for each option.
rem There are no blocks in brackets here, since a bracket in a path would end them.
setlocal EnableExtensions DisableDelayedExpansion

set "LAUNCHER="
set "EQUINOX="
for %%f in ("%~dp0plugins\org.intrica.launcher_*.jar") do set "LAUNCHER=%%~f"
for %%f in ("%~dp0plugins\org.eclipse.osgi_*.jar") do set "EQUINOX=%%~f"
if not defined LAUNCHER goto incomplete
if not defined EQUINOX goto incomplete

set "JAVA=java.exe"
if not defined JAVA_HOME goto chosen
set "JAVA=%JAVA_HOME:"=%\bin\java.exe"
:chosen
set "NATIVE=--enable-native-access=ALL-UNNAMED"
"%JAVA%" %NATIVE% -version >nul 2>&1 || goto unfit

set "COLLECTOR=-XX:+UseSerialGC -Xmn48m"
set | "%SystemRoot%\System32\findstr.exe" /r /i /c:"^[A-Z_]*JAVA[A-Z_]*=.*-XX:+Use.*GC" >nul && set "COLLECTOR="
set "COMPILER=-XX:Tier4InvocationThreshold=50000 -XX:Tier4MinInvocationThreshold=2000 -XX:Tier4CompileThreshold=100000"
set "OPTIONS=-Dsun.misc.unsafe.memory.access=allow -XX:MaxRAMPercentage=50 -XX:-UsePerfData -Dfile.encoding=UTF-8"

"%JAVA%" %COLLECTOR% %COMPILER% %NATIVE% %OPTIONS% "-Dintrica.host=%COMPUTERNAME%" %JAVA_OPTS% -cp "%LAUNCHER%;%EQUINOX%" org.intrica.launcher.Launcher %*
exit /b %ERRORLEVEL%

:incomplete
>&2 echo error: "%~dp0plugins" is not whole. Keep this script in its folder, or unpack Intrica again.
exit /b 2

:unfit
>&2 echo error: Intrica needs Java 17 or later. Install it, or set JAVA_HOME to it. "%JAVA%" says:
"%JAVA%" -version
exit /b 2
