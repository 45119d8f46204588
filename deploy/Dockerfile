# From the project's root: docker build -f deploy/Dockerfile -t credal:0.1.0 .
FROM maven:3.9-eclipse-temurin-17 AS build
WORKDIR /src
COPY . .
RUN --mount=type=cache,target=/root/.m2 \
    mvn -B -q -Dmaven.test.skip -pl cli -am package

FROM eclipse-temurin:17-jre
COPY --from=build /src/cli/target/credal /opt/credal
# Numeric, so that Kubernetes can see that it is not root.
USER 10001:10001
# Probes and Prometheus come from outside the container. Under 2 GB the JVM would not choose G1.
ENV CREDAL_HTTP_HOST=0.0.0.0 \
    CREDAL_LOG_FORMAT=json \
    JAVA_OPTS="-XX:MaxRAMPercentage=70 -XX:+UseG1GC"
EXPOSE 9464
ENTRYPOINT ["/opt/credal/bin/credal"]
CMD ["worker"]
