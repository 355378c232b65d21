@echo off
rem Runs jsan4j from a checkout. It builds into .jsan\windows first if that is missing or stale.
setlocal DisableDelayedExpansion
set "JSAN_PROJECT=%~dp0."
set "JSAN_HOME=%~dp0.jsan\windows"
set "JSAN_WORK=%JSAN_HOME%\build"
set "JSAN_MODULES=syntax resolver bundler tasks tester cli"
if not exist "%JSAN_WORK%" mkdir "%JSAN_WORK%" || exit /b 1

rem Only one process can have the lock open for writing. The others get no status, and wait.
:lock
set "JSAN_STATUS="
8>&2 2>nul ((2>&8 call :build <nul) 9>"%JSAN_HOME%\lock")
if defined JSAN_STATUS goto locked
if not exist "%JSAN_HOME%\lock" goto unwritable
waitfor /t 1 jsanBuild >nul 2>&1
goto lock

:unwritable
>&2 echo jsan: error: cannot write to "%JSAN_HOME%"
exit /b 1

:locked
if not "%JSAN_STATUS%"=="0" exit /b 1
rem With call, cmd would expand each percent sign in the arguments a second time.
endlocal & "%JSAN_HOME%\bin\jsan.cmd" %*

rem The build has a copy of the sources to itself, so it never meets a running mvn verify.
:build
set "JSAN_STATUS=1"
call :mirror . pom.xml LICENSE
call :mirror .mvn /mir
for %%M in (%JSAN_MODULES%) do call :mirror %%M pom.xml
for %%M in (%JSAN_MODULES%) do call :mirror %%M\src\main /mir
if exist "%JSAN_HOME%\built" if exist "%JSAN_HOME%\lib\jsan.jar" goto built
>&2 echo jsan: building, which takes a minute the first time
pushd "%JSAN_WORK%" || exit /b
for %%M in (%JSAN_MODULES%) do if exist %%M\target rmdir /s /q %%M\target
call mvn -B -q -Dquick -Dmaven.test.skip package >log 2>&1
if errorlevel 1 goto failed
xcopy /y /q cli\target\jsan.jar ..\lib\ >>log 2>&1 || goto failed
xcopy /y /q tester\target\jsan-tester.jar ..\lib\ >>log 2>&1 || goto failed
xcopy /y /q cli\src\main\dist\bin\jsan.cmd ..\bin\ >>log 2>&1 || goto failed
type nul >..\built
popd
:built
set "JSAN_STATUS=0"
exit /b

:failed
>&2 type log
>&2 echo jsan: error: the build failed; it needs JDK 17 or later and Maven
popd
exit /b

rem The status of robocopy is 0 only if the copy was up to date.
:mirror
robocopy "%JSAN_PROJECT%\%1" "%JSAN_WORK%\%1" %2 %3 /r:0 >nul
if errorlevel 1 del "%JSAN_HOME%\built" 2>nul
exit /b
