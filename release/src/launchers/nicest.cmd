@echo off
rem Runs NICEST on Windows. The file nicest does the same on Linux and macOS, and explains the options.
rem Paths may hold spaces, brackets and ampersands: keep them in quotes and out of bracketed blocks.
setlocal EnableExtensions DisableDelayedExpansion

set "nicest_jars=%~dp0lib"
if not exist "%nicest_jars%\nicest.jar" goto no_jar

if not defined JAVA_HOME goto java_on_path
set "nicest_java=%JAVA_HOME:"=%\bin\java.exe"
if not exist "%nicest_java%" goto wrong_java_home
goto options

:java_on_path
set "nicest_java="
for %%j in (java.exe) do set "nicest_java=%%~$PATH:j"
if not defined nicest_java goto no_java

:options
set "nicest_memory="
setlocal EnableDelayedExpansion
set "given=.!NICEST_JAVA_OPTS! !JAVA_TOOL_OPTIONS! !JDK_JAVA_OPTIONS! !_JAVA_OPTIONS!"
set "given=%given:"=%"
if not "%given:GC=%"=="%given%" goto collector_given
endlocal
set "nicest_memory=-XX:+UseSerialGC -XX:MaxNewSize=8m -XX:PretenureSizeThreshold=384k -XX:InitialRAMPercentage=15"
goto archive
:collector_given
endlocal

:archive
set "nicest_archive=%LOCALAPPDATA%\nicest\nicest.jsa"
set "nicest_sharing="
if exist "%nicest_archive%" set nicest_sharing="-XX:SharedArchiveFile=%nicest_archive%" -Xlog:disable

set "nicest_compiling=-XX:FreqInlineSize=100 -XX:Tier3BackEdgeThreshold=4000 -XX:Tier4BackEdgeThreshold=200000 -XX:Tier4InvocationThreshold=40000 -XX:Tier4CompileThreshold=40000 -XX:Tier4MinInvocationThreshold=3 -XX:+UnlockDiagnosticVMOptions -XX:-C1ProfileCalls"

rem The arguments go on whole. Taken one by one, they would be split at each equals sign and comma.
"%nicest_java%" -XX:+IgnoreUnrecognizedVMOptions %nicest_sharing% %nicest_memory% %nicest_compiling% -XX:MaxRAMPercentage=60 %NICEST_JAVA_OPTS% -Dsun.misc.unsafe.memory.access=allow "-Dnicest.archive=%nicest_archive%" -cp "%nicest_jars%\nicest.jar;%nicest_jars%\cdshealpix.jar" nicest.internal.ui.cli.Start %*
exit /b %ERRORLEVEL%

:no_jar
echo nicest: "%nicest_jars%\nicest.jar" is missing. Extract the whole zip first, and leave this launcher in its folder. 1>&2
exit /b 1

:wrong_java_home
echo nicest: JAVA_HOME leads to "%nicest_java%", which does not exist. Correct it, or unset it. 1>&2
exit /b 1

:no_java
echo nicest: Java was not found. Install Java 8 or later, for example from https://adoptium.net, or set JAVA_HOME to its folder. 1>&2
exit /b 1
