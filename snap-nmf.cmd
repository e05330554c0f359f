@echo off
rem Runs the command line of SNAP-NMF on Windows. JAVA_HOME chooses the Java; JAVA_OPTS is passed to it.
setlocal
set "JAR=%~dp0lib\snap-nmf-cli.jar"
if not exist "%JAR%" set "JAR=%~dp0snap-nmf-cli\target\snap-nmf-cli.jar"
if not exist "%JAR%" (
    echo Error: snap-nmf-cli.jar was not found. Build it with: mvn -pl snap-nmf-cli -am -DskipTests package 1>&2
    exit /b 1
)
set "JAVA=java"
if defined JAVA_HOME set "JAVA=%JAVA_HOME%\bin\java.exe"
"%JAVA%" -XX:MaxRAMPercentage=50 -XX:FreqInlineSize=35 -XX:Tier4BackEdgeThreshold=500000 -Djava.awt.headless=true %JAVA_OPTS% -jar "%JAR%" %*
exit /b %ERRORLEVEL%
