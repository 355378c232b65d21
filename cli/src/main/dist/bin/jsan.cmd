@echo off
rem Runs jsan4j from an unpacked release.
setlocal
set "JSAN_JAVA=java"
if defined JAVA_HOME set "JSAN_JAVA=%JAVA_HOME:"=%\bin\java.exe"
"%JSAN_JAVA%" -XX:TieredStopAtLevel=1 -XX:+UseSerialGC %JSAN_OPTS% -jar "%~dp0..\lib\jsan.jar" %*
exit /b %ERRORLEVEL%
