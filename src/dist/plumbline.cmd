@echo off
rem Runs Plumbline. PLUMBLINE_OPTS passes options to Java, such as -Xmx8g.
setlocal
set "JAVA=java"
if defined JAVA_HOME set "JAVA=%JAVA_HOME%\bin\java"
"%JAVA%" -version >nul 2>&1
if errorlevel 1 (
  echo error: Java was not found. Install Java 17 or later, or set JAVA_HOME. 1>&2
  exit /b 1
)
rem A heap that is all but full should end in advice, not in hours of collecting.
set "MEMORY=-XX:+UseParallelGC -XX:MaxRAMPercentage=70 -XX:GCTimeLimit=85 -XX:GCHeapFreeLimit=25"
rem On few cores, optimising code that is only briefly hot costs more than it saves.
set "JIT_THRESHOLDS=-XX:Tier4InvocationThreshold=50000 -XX:Tier4MinInvocationThreshold=6000 -XX:Tier4CompileThreshold=150000 -XX:Tier4BackEdgeThreshold=400000"
"%JAVA%" %MEMORY% %JIT_THRESHOLDS% %PLUMBLINE_OPTS% -jar "%~dp0lib\plumbline.jar" %*
exit /b %errorlevel%
