@echo off
rem Runs Andal from the installed package on Windows.
setlocal
set "ANDAL_HOME=%~dp0.."
set "JAVA=java"
if defined JAVA_HOME set "JAVA=%JAVA_HOME%\bin\java"
set "TUNING=-XX:+IgnoreUnrecognizedVMOptions -XX:TieredStopAtLevel=1 -XX:Tier3MinInvocationThreshold=5 -XX:Tier3CompileThreshold=1000 -XX:Tier3BackEdgeThreshold=4000"
set "TUNING=%TUNING% -XX:Tier0InvokeNotifyFreqLog=5 -XX:Tier0BackedgeNotifyFreqLog=8 -XX:C1MaxInlineSize=26"
"%JAVA%" %TUNING% %JAVA_OPTS% "-Dandal.launcher=%~f0" "-Dandal.templates=%ANDAL_HOME%\report-templates" -jar "%ANDAL_HOME%\andal.jar" %*
exit /b %ERRORLEVEL%
