@echo off
rem Starts Vitrine. JAVA_HOME chooses the JVM unless the package has its own, and VITRINE_OPTS adds options to it.
setlocal
set "JAVA="
for %%j in (java.exe) do set "JAVA=%%~$PATH:j"
if defined JAVA_HOME set "JAVA=%JAVA_HOME%\bin\java.exe"
if exist "%~dp0..\Vitrine.cfg" set "JAVA=%~dp0..\..\runtime\bin\java.exe"
if not defined JAVA goto missing
if not exist "%JAVA%" goto missing

rem This starts no JVM, and prints a line such as: openjdk full version "17.0.12+7"
set "MAJOR=17"
for /f "tokens=4 delims=.+- " %%v in ('call "%JAVA%" -fullversion 2^>^&1') do set "MAJOR=%%v"
set "MAJOR=%MAJOR:"=%"
if %MAJOR% lss 17 goto old

"%JAVA%" -XX:+UseSerialGC -XX:MaxRAMPercentage=75 -XX:-UsePerfData -Djava.awt.headless=true ^
    -Dsun.misc.unsafe.memory.access=allow %VITRINE_OPTS% -jar "%~dp0..\lib\org.vitrine.launcher.jar" %*
exit /b %ERRORLEVEL%

:missing
echo vitrine: Java 17 or later is needed, but none was found. Install it, or set JAVA_HOME. 1>&2
exit /b 1

:old
echo vitrine: Java 17 or later is needed, but "%JAVA%" is older. Install it, or set JAVA_HOME. 1>&2
exit /b 1
