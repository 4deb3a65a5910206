@echo off
rem Runs the product that this file is in, on JAVA_HOME or else the PATH. SURPLUS_JAVA_OPTS adds options for the JVM.
setlocal
set "java=java"
if exist "%JAVA_HOME%\bin\java.exe" set "java=%JAVA_HOME%\bin\java.exe"
rem Only Java 21 and newer have this module version, or one above it.
"%java%" --describe-module java.base 2>nul | findstr /r /c:"^java.base@2[1-9]" /c:"^java.base@[3-9][0-9]" >nul
if errorlevel 1 (
  echo Surplus needs Java 21 or newer: install one, such as Temurin 25, and set JAVA_HOME to it. 1>&2
  exit /b 2
)
"%java%" -XX:+IgnoreUnrecognizedVMOptions -XX:+UseSerialGC -Xlog:disable --enable-native-access=ALL-UNNAMED ^
  --add-opens=java.base/java.net=ALL-UNNAMED --sun-misc-unsafe-memory-access=allow -Djava.awt.headless=true ^
  "-Dsurplus.product=%~dp0." %SURPLUS_JAVA_OPTS% -cp "%~dp0lib\launcher.jar;%~dp0lib\framework.jar" org.surplus.launcher.Main %*
exit /b %errorlevel%
