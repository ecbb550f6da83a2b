spring:
  application.name: device-gateway
  main.banner-mode: off
  lifecycle.timeout-per-shutdown-phase: 5s
  web.resources.add-mappings: false
  # Otherwise springdoc builds and keeps a description for each Accept-Language that anyone sends.
  web.locale-resolver: fixed
  web.locale: en

# A client that drops off the network never closes its kept-alive connection. Streams are not idle.
server.netty.idle-timeout: 5m

management:
  endpoints.web.exposure.include: health, prometheus
  endpoint.health:
    probes.enabled: true
    show-details: when-authorized
    roles: ALL_DEVICES
  health.diskspace.path: ${gateway.data-dir:data}
  metrics.system.diskspace.paths: ${gateway.data-dir:data}

springdoc:
  api-docs.enabled: true
  swagger-ui.enabled: true
  default-produces-media-type: application/json
  writer-with-order-by-keys: true

logging.level:
  com.zaxxer.hikari: warn
  # It logs each login and each one that breaks off; a failed copy has its own error.
  org.apache.sshd: error
  org.flywaydb: warn
  # It logs each connection to the bus, which is each retry while a daemon is away.
  org.freedesktop.dbus: warn
  org.hibernate.validator: warn
  org.springdoc.core.events: error
  # It repeats a start-up failure as a chain of bean names, before the readable message.
  org.springframework.boot.web.server.reactive.context: error
