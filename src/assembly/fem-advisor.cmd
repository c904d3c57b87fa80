@echo off
rem Starts FEM Advisor from its unpacked archive.
setlocal
set "JAVA=java"
if defined JAVA_HOME set "JAVA=%JAVA_HOME%\bin\java"
"%JAVA%" -version >nul 2>&1
if errorlevel 1 (
  echo fem-advisor: Java was not found. Install Java, version 17 or later. 1>&2
  exit /b 2
)
"%JAVA%" -XX:+UseParallelGC -XX:FreqInlineSize=100 -XX:InlineSmallCode=500 -XX:MaxRAMPercentage=80 -XX:-UsePerfData -Xlog:disable %FEM_ADVISOR_JAVA_OPTS% -jar "%~dp0fem-advisor.jar" %*
exit /b %errorlevel%
