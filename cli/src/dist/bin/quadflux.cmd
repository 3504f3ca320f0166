@echo off
rem Starts Quadflux. Needs Java 17 or later, in JAVA_HOME or on the PATH.
rem   QUADFLUX_JAVA_OPTS  options for the JVM, which override those of lib\jvm.options
rem   QUADFLUX_PLUGINS    class path entries, separated by ';'
setlocal
set "QUADFLUX_LIB=%~dp0..\lib"
set "QUADFLUX_JAVA=java"
if exist "%JAVA_HOME%\bin\java.exe" set "QUADFLUX_JAVA=%JAVA_HOME%\bin\java.exe"
set "QUADFLUX_CLASSES=%QUADFLUX_LIB%\quadflux-cli.jar"
if defined QUADFLUX_PLUGINS set "QUADFLUX_CLASSES=%QUADFLUX_CLASSES%;%QUADFLUX_PLUGINS%"
set QUADFLUX_SERVING=
if "%~1"=="serve" set QUADFLUX_SERVING="@%QUADFLUX_LIB%\serve.options"
"%QUADFLUX_JAVA%" "@%QUADFLUX_LIB%\jvm.options" %QUADFLUX_SERVING% %QUADFLUX_JAVA_OPTS% -cp "%QUADFLUX_CLASSES%" io.quadflux.cli.Main %*
exit /b %ERRORLEVEL%
