@echo off
rem Starts fracstudy. JAVA_HOME chooses the Java runtime, and JAVA_OPTS passes it options such as -Xmx2g.
setlocal
set "JAVA=java"
if defined JAVA_HOME set "JAVA=%JAVA_HOME%\bin\java"
"%JAVA%" "@%~dp0..\lib\fracstudy\java-options" %JAVA_OPTS% -jar "%~dp0..\lib\fracstudy\fracstudy.jar" %*
exit /b %ERRORLEVEL%
