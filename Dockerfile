# See docs/deploying.md. With podman, add --format=docker, or the health check is left out.

# Maven and a JDK.
ARG BUILD_IMAGE=maven:3.9-eclipse-temurin-25
# Java 25 on glibc, with either apt-get, or ffmpeg and curl.
ARG RUNTIME_IMAGE=eclipse-temurin:25-jre

# One jar serves every architecture, so it is built without emulation.
FROM --platform=$BUILDPLATFORM ${BUILD_IMAGE} AS build
# "source" builds the jar; "ready" takes gateway-service/target/gateway.jar.
ARG JAR=source
WORKDIR /src
COPY . .
# The AOT cache works only with unpacked libraries.
RUN --mount=type=cache,target=/root/.m2 \
    if [ "$JAR" != ready ]; then \
      rm -rf gateway-service/target \
      && mvn --batch-mode --no-transfer-progress -Dquick -Dmaven.test.skip package; \
    fi \
 && java -XX:TieredStopAtLevel=1 -Djarmode=tools -jar gateway-service/target/gateway.jar \
      extract --layers --destination /layers

FROM ${RUNTIME_IMAGE}
RUN if ! command -v ffmpeg || ! command -v curl; then \
      apt-get update \
      && DEBIAN_FRONTEND=noninteractive apt-get install -y --no-install-recommends ffmpeg curl \
      && rm -rf /var/lib/apt/lists/*; \
    fi \
 && echo 'gateway:x:10001:10001:Device Gateway:/data:/usr/sbin/nologin' >>/etc/passwd \
 && echo 'gateway:x:10001:' >>/etc/group \
 && install -d -o 10001 -g 10001 -m 700 /data
COPY --from=build /layers/dependencies/ /app/
COPY --from=build /layers/application/ /app/
COPY --chmod=644 packaging/image/jvm.options /app/
COPY --chmod=755 packaging/image/gateway /usr/local/bin/
COPY --chmod=755 packaging/image/train /app/

# A cache holds only for the Java that made it.
RUN /app/train /app

LABEL org.opencontainers.image.title="Device Gateway" org.opencontainers.image.licenses="Apache-2.0"
# glibc would otherwise keep up to eight arenas for each core.
ENV GATEWAY_DATADIR=/data HEALTH_URL_FILE=/tmp/health-url MALLOC_ARENA_MAX=2 LANG=C.UTF-8
# From here, the defaults are /config/application.yaml and /drivers.
WORKDIR /
# By number, so that Kubernetes can tell that it is not root.
USER 10001:10001
VOLUME /data
EXPOSE 8080
# A certificate does not name loopback, and the request holds no secret.
HEALTHCHECK --interval=15s --timeout=5s --start-period=2m \
  CMD curl --fail --silent --show-error --insecure --noproxy '*' --max-time 4 "$(cat "$HEALTH_URL_FILE")"
ENTRYPOINT ["gateway"]
