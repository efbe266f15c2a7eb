@echo off
rem Starts the PL/0 tools on Windows. JAVA_HOME chooses the Java, and PL0_JAVA_OPTS adds options.
setlocal
rem Java loses characters of its arguments that the ANSI code page lacks, but not of the environment.
set PL0_COMMAND_LINE=%*
set "options=-Xlog:disable -Xlog:all=warning:stderr -XX:+DisplayVMOutputToStderr -XX:-UsePerfData"
set "runtime=%~dp0..\runtime"
if exist "%runtime%\bin\java.exe" goto own_runtime
set "java=java"
if defined JAVA_HOME if exist "%JAVA_HOME%\bin\java.exe" set "java=%JAVA_HOME%\bin\java.exe"
set "jar=%~dp0..\lib\pl0.jar"
if not exist "%jar%" set "jar=%~dp0..\cli\target\pl0.jar"
if not exist "%jar%" (
  echo pl0: the jar is missing; in a checkout, run "mvn package" first 1>&2
  exit /b 2
)
"%java%" %options% %PL0_JAVA_OPTS% -jar "%jar%" %*
exit /b %errorlevel%

:own_runtime
if exist "%runtime%\lib\all.aot" set options=%options% -Xlog:aot*=off:stderr "-XX:AOTCache=%runtime%\lib\all.aot"
"%runtime%\bin\java.exe" %options% %PL0_JAVA_OPTS% --module pl0/pl0.cli.Main %*
exit /b %errorlevel%
