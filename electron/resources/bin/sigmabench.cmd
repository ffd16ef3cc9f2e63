@echo off
rem The command line of an installed app, on Windows. The app's own program runs it, as Node.
setlocal
set ELECTRON_RUN_AS_NODE=1
"%~dp0..\..\sigmabench.exe" "%~dp0..\app\dist\main\cli.js" %*
exit /b %ERRORLEVEL%
