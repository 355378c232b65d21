@echo off
rem Runs jsan4j from an unpacked release.
rem It has no blocks in parentheses, since a path such as "Program Files (x86)" would end one.
setlocal DisableDelayedExpansion
for %%F in ("%~dp0..\lib\jsan.jar") do set "JSAN_JAR=%%~fF"

set "JSAN_JAVA="
for %%F in (java.exe) do set "JSAN_JAVA=%%~$PATH:F"
set "JSAN_FAULT=cannot find java"
if not defined JAVA_HOME goto found
set "JSAN_JAVA=%JAVA_HOME:"=%\bin\java.exe"
set JSAN_FAULT=cannot find "%JSAN_JAVA%"
:found
if not exist "%JSAN_JAVA%" goto fail

rem A run is over before the optimising compiler would pay for itself.
set "JSAN_FLAGS=-XX:TieredStopAtLevel=1 -XX:+UseSerialGC -Xmn64m -XX:-UsePerfData -Xshare:auto -Xlog:disable"

rem An archive fits one Java and one jar, so its name has the size and time of both.
for %%J in ("%JSAN_JAVA%") do for %%F in ("%JSAN_JAR%") do set "JSAN_KEY=%%~zJ-%%~tJ-%%~zF-%%~tF"
set "JSAN_KEY=%JSAN_KEY:/=%"
set "JSAN_KEY=%JSAN_KEY::=%"
set "JSAN_CLASSES=%TEMP%\jsan4j-classes"
if defined LOCALAPPDATA set "JSAN_CLASSES=%LOCALAPPDATA%\jsan4j-classes"
set "JSAN_ARCHIVE=%JSAN_CLASSES%\%JSAN_KEY: =%.jsa"
if exist "%JSAN_ARCHIVE%" goto run

set JSAN_FAULT="%JSAN_JAVA%" is too old
"%JSAN_JAVA%" -version 2>&1 | findstr /r /c:" version .9[^0123456789]" /c:" version .1[.0123456]" >nul
if not errorlevel 1 goto fail
call :share_classes >nul 2>&1 <nul

:run
set "JSAN_SHARED="
for %%F in ("%JSAN_ARCHIVE%") do if not "%%~zF"=="" if not "%%~zF"=="0" set JSAN_SHARED="-XX:SharedArchiveFile=%%~fF"
"%JSAN_JAVA%" %JSAN_FLAGS% %JSAN_SHARED% %JSAN_OPTS% -jar "%JSAN_JAR%" %*
exit /b %ERRORLEVEL%

:fail
>&2 echo jsan: error: %JSAN_FAULT%; jsan4j needs Java 17 or later, in JAVA_HOME or on the PATH
exit /b 1

rem Records the classes that a bake loads. An empty archive says that this Java can make none.
:share_classes
set "JSAN_WORK=%JSAN_ARCHIVE%.%RANDOM%"
mkdir "%JSAN_WORK%\js" || exit /b
pushd "%JSAN_WORK%" || exit /b
>js\A.js echo JSAN.use("B"); function f(a) { for (var i = 0; i != 2; i++) if (a) return /a/; }
>js\B.js echo "use strict"; class B { m(...a) { try { return `${a}`; } finally {} } }
>js\m.mjs echo import * as n from "./n.mjs"; export default [n];
>js\n.mjs echo export const n = 1;
"%JSAN_JAVA%" %JSAN_FLAGS% -XX:ArchiveClassesAtExit=shared -jar "%JSAN_JAR%" bake -I js --source-map --out-dir out --cache-dir cache A m
if not exist shared type nul >shared
move /y shared "%JSAN_ARCHIVE%"
popd
rmdir /s /q "%JSAN_WORK%"
exit /b
