@echo off
rem Runs Surplus from this folder.
if /i not "%~1"=="workbench" "%~dp0cli\surplus.cmd" %*
"%~dp0workbench\surplus.cmd" %2 %3 %4
