@echo off
rem Starts paravax. JAVA_HOME chooses the Java runtime, and PARAVAX_JAVA_OPTIONS adds to its options.
setlocal
set "JAVA=java"
if defined JAVA_HOME set "JAVA=%JAVA_HOME%\bin\java"
set "COMPILER="
for %%c in (check compile link) do if "%~1"=="%%c" set "COMPILER=-XX:TieredStopAtLevel=1"
"%JAVA%" "@%~dp0..\lib\jvm.options" %COMPILER% "-Dparavax.examples=%~dp0..\examples" %PARAVAX_JAVA_OPTIONS% -cp "%~dp0..\lib\cli.jar" paravax.cli.Main %*
exit /b %ERRORLEVEL%
