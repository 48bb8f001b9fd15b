@echo off
rem Starts Vitrine. JAVA_HOME chooses the JVM and VITRINE_OPTS adds options to it.
setlocal
set "JAVA=java"
if defined JAVA_HOME set "JAVA=%JAVA_HOME%\bin\java"
"%JAVA%" -XX:+UseSerialGC -XX:MaxRAMPercentage=75 -XX:-UsePerfData -Djava.awt.headless=true ^
    -Dsun.misc.unsafe.memory.access=allow %VITRINE_OPTS% -jar "%~dp0..\lib\org.vitrine.launcher.jar" %*
exit /b %ERRORLEVEL%
