FROM maven:3.9-eclipse-temurin-17 AS build
WORKDIR /src
COPY . .
RUN --mount=type=cache,target=/root/.m2 mvn --batch-mode -Dquick -Dmaven.test.skip=true package

FROM eclipse-temurin:17-jre
RUN useradd --uid 10001 --user-group --no-create-home --home-dir /data setpoint \
    && install -d -o setpoint -g setpoint -m 700 /data /backups
COPY --from=build /src/app/target/setpoint.jar /opt/setpoint/setpoint.jar
COPY deploy/java.options /opt/setpoint/
# "exec" makes Java the process that gets SIGTERM.
COPY --chmod=755 <<'EOF' /usr/local/bin/setpoint
#!/bin/sh
exec java @/opt/setpoint/java.options $JAVA_OPTS -jar /opt/setpoint/setpoint.jar "$@"
EOF

ENV SETPOINT_HOST=0.0.0.0 \
    SETPOINT_DATA_DIR=/data \
    JAVA_OPTS="-XX:MaxRAMPercentage=60 -XX:+UseParallelGC -XX:+ExitOnOutOfMemoryError"
USER 10001:10001
WORKDIR /backups
VOLUME /data
EXPOSE 8080
# Bash can speak enough HTTP, so the image needs no curl.
HEALTHCHECK --start-period=60s --timeout=5s CMD ["bash", "-c", \
    "exec 3<>/dev/tcp/127.0.0.1/${SETPOINT_PORT:-8080} && printf 'GET /health/ready HTTP/1.0\\r\\n\\r\\n' >&3 && head -n 1 <&3 | grep -q ' 200 '"]
ENTRYPOINT ["setpoint"]
CMD ["serve"]
