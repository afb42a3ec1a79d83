@echo off
rem Starts fracstudy. JAVA_HOME chooses the Java runtime, unless the download has its own. JAVA_OPTS passes it options such as -Xmx2g.
setlocal
set "JAVA=java"
if defined JAVA_HOME set "JAVA=%JAVA_HOME%\bin\java"
set "LIB=%~dp0..\lib\fracstudy"
set PROGRAM=-jar "%LIB%\fracstudy.jar"
if exist "%LIB%\runtime" set "JAVA=%LIB%\runtime\bin\java"
if exist "%LIB%\runtime" set "PROGRAM=-m org.fracstudy/org.fracstudy.cli.Main"
"%JAVA%" "@%LIB%\java-options" %JAVA_OPTS% %PROGRAM% %*
exit /b %ERRORLEVEL%
