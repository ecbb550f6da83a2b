asyncapi: 3.0.0
id: urn:device-gateway
defaultContentType: application/json
info:
  title: Device Gateway
  version: "1"
  description: >-
    Events and commands over SSE, WebSocket and MQTT. Messages from the gateway may gain members, and events may gain
    types; ignore those that you do not know. An operation's action is the gateway's: it sends events and receives
    commands. The data of a driver's event is described in openapi.yaml, as in MotorsEventData for the type motors.
  license: {name: Apache-2.0, url: "https://www.apache.org/licenses/LICENSE-2.0"}

servers:
  http:
    host: "{host}"
    protocol: http
    description: The gateway; https if it has a certificate.
    variables:
      host: {default: "127.0.0.1:8080"}
    security:
      - $ref: "#/components/securitySchemes/bearer"
      - $ref: "#/components/securitySchemes/query"
  websocket:
    host: "{host}"
    protocol: ws
    description: The same port; wss if it has a certificate.
    variables:
      host: {default: "127.0.0.1:8080"}
    security:
      - $ref: "#/components/securitySchemes/bearer"
      - $ref: "#/components/securitySchemes/query"
  broker:
    host: "{host}"
    protocol: mqtt
    protocolVersion: "5"
    description: The broker that gateway.mqtt.url names. Its access list decides who reads and who commands.
    variables:
      host: {default: "127.0.0.1:1883"}

channels:
  sse:
    address: /api/v1/events
    description: >-
      GET with Accept text/event-stream, and the query parameters device, type and after. Messages are unnamed, and
      their id is the event's, so Last-Event-ID resumes with no loss and no repeat.
    servers: [{$ref: "#/servers/http"}]
    messages:
      event: {$ref: "#/components/messages/event"}
  websocket:
    address: /api/v1/ws
    description: >-
      JSON-RPC 2.0 with named parameters. An array of up to 100 requests is a batch. The gateway closes with 1001 at
      shutdown, 1008 when the token ends, 1009 for a message that is too large, and 1013 with a reason that starts with
      too-many-messages, gateway-busy or request-timeout.
    servers: [{$ref: "#/servers/websocket"}]
    messages:
      subscribe: {$ref: "#/components/messages/subscribe"}
      subscribeResult: {$ref: "#/components/messages/subscribeResult"}
      cursor: {$ref: "#/components/messages/cursor"}
      cursorResult: {$ref: "#/components/messages/cursorResult"}
      invoke: {$ref: "#/components/messages/invoke"}
      invokeResult: {$ref: "#/components/messages/invokeResult"}
      set: {$ref: "#/components/messages/set"}
      setResult: {$ref: "#/components/messages/setResult"}
      leave: {$ref: "#/components/messages/leave"}
      leaveResult: {$ref: "#/components/messages/leaveResult"}
      devices: {$ref: "#/components/messages/devices"}
      devicesResult: {$ref: "#/components/messages/devicesResult"}
      describe: {$ref: "#/components/messages/describe"}
      describeResult: {$ref: "#/components/messages/describeResult"}
      watch: {$ref: "#/components/messages/watch"}
      watchResult: {$ref: "#/components/messages/watchResult"}
      unwatch: {$ref: "#/components/messages/unwatch"}
      unwatchResult: {$ref: "#/components/messages/unwatchResult"}
      unsubscribe: {$ref: "#/components/messages/unsubscribe"}
      unsubscribeResult: {$ref: "#/components/messages/unsubscribeResult"}
      error: {$ref: "#/components/messages/error"}
      eventNotification: {$ref: "#/components/messages/eventNotification"}
      frames: {$ref: "#/components/messages/frames"}
      picture: {$ref: "#/components/messages/picture"}
  mqttAvailability:
    address: "{prefix}/{gateway}/availability"
    description: offline is also the last will.
    servers: [{$ref: "#/servers/broker"}]
    parameters:
      prefix: {$ref: "#/components/parameters/prefix"}
      gateway: {$ref: "#/components/parameters/gateway"}
    messages:
      availability: {$ref: "#/components/messages/availability"}
  mqttDeviceAvailability:
    address: "{prefix}/{gateway}/{device}/availability"
    description: It holds only while the gateway is online. An empty payload clears it.
    servers: [{$ref: "#/servers/broker"}]
    parameters:
      prefix: {$ref: "#/components/parameters/prefix"}
      gateway: {$ref: "#/components/parameters/gateway"}
      device: {$ref: "#/components/parameters/device"}
    messages:
      availability: {$ref: "#/components/messages/availability"}
  mqttState:
    address: "{prefix}/{gateway}/{device}/state"
    description: An empty payload clears it.
    servers: [{$ref: "#/servers/broker"}]
    parameters:
      prefix: {$ref: "#/components/parameters/prefix"}
      gateway: {$ref: "#/components/parameters/gateway"}
      device: {$ref: "#/components/parameters/device"}
    messages:
      state: {$ref: "#/components/messages/state"}
  mqttEvents:
    address: "{prefix}/{gateway}/{device}/events/{type}"
    description: The journal, in order and at least once. Events with no device have _gateway in its place.
    servers: [{$ref: "#/servers/broker"}]
    parameters:
      prefix: {$ref: "#/components/parameters/prefix"}
      gateway: {$ref: "#/components/parameters/gateway"}
      device: {$ref: "#/components/parameters/device"}
      type: {$ref: "#/components/parameters/type"}
    messages:
      event: {$ref: "#/components/messages/event"}
  mqttTelemetry:
    address: "{prefix}/{gateway}/{device}/telemetry/{type}"
    description: Only with gateway.mqtt.telemetry.
    servers: [{$ref: "#/servers/broker"}]
    parameters:
      prefix: {$ref: "#/components/parameters/prefix"}
      gateway: {$ref: "#/components/parameters/gateway"}
      device: {$ref: "#/components/parameters/device"}
      type: {$ref: "#/components/parameters/type"}
    messages:
      event: {$ref: "#/components/messages/event"}
  mqttRefused:
    address: "{prefix}/{gateway}/_gateway/refused"
    description: A command that was refused and had no usable response topic.
    servers: [{$ref: "#/servers/broker"}]
    parameters:
      prefix: {$ref: "#/components/parameters/prefix"}
      gateway: {$ref: "#/components/parameters/gateway"}
    messages:
      refusal: {$ref: "#/components/messages/refusal"}
  mqttAction:
    address: "{prefix}/{gateway}/{device}/actions/{action}"
    description: Only with gateway.mqtt.commands.enabled. A retained one never runs.
    servers: [{$ref: "#/servers/broker"}]
    parameters:
      prefix: {$ref: "#/components/parameters/prefix"}
      gateway: {$ref: "#/components/parameters/gateway"}
      device: {$ref: "#/components/parameters/device"}
      action: {$ref: "#/components/parameters/action"}
    messages:
      input: {$ref: "#/components/messages/input"}
  mqttSet:
    address: "{prefix}/{gateway}/{device}/set/{property}"
    description: Only with gateway.mqtt.commands.enabled. A retained one never runs.
    servers: [{$ref: "#/servers/broker"}]
    parameters:
      prefix: {$ref: "#/components/parameters/prefix"}
      gateway: {$ref: "#/components/parameters/gateway"}
      device: {$ref: "#/components/parameters/device"}
      property: {$ref: "#/components/parameters/property"}
    messages:
      value: {$ref: "#/components/messages/value"}
  mqttReply:
    address: null
    description: The response topic of a command. The reply has its correlation data.
    servers: [{$ref: "#/servers/broker"}]
    messages:
      command: {$ref: "#/components/messages/command"}
      problem: {$ref: "#/components/messages/problem"}

operations:
  streamEvents:
    action: send
    summary: Events as they happen, or from a cursor.
    channel: {$ref: "#/channels/sse"}
  notify:
    action: send
    summary: The events and pictures that the client has asked for.
    channel: {$ref: "#/channels/websocket"}
    messages:
      - $ref: "#/channels/websocket/messages/eventNotification"
      - $ref: "#/channels/websocket/messages/frames"
      - $ref: "#/channels/websocket/messages/picture"
  subscribe:
    action: receive
    summary: Starts events, from now or after an id.
    channel: {$ref: "#/channels/websocket"}
    messages: [{$ref: "#/channels/websocket/messages/subscribe"}]
    reply:
      channel: {$ref: "#/channels/websocket"}
      messages: [{$ref: "#/channels/websocket/messages/subscribeResult"}, {$ref: "#/channels/websocket/messages/error"}]
  cursor:
    action: receive
    summary: Tells the id from which a subscription could resume.
    channel: {$ref: "#/channels/websocket"}
    messages: [{$ref: "#/channels/websocket/messages/cursor"}]
    reply:
      channel: {$ref: "#/channels/websocket"}
      messages: [{$ref: "#/channels/websocket/messages/cursorResult"}, {$ref: "#/channels/websocket/messages/error"}]
  invoke:
    action: receive
    summary: Runs an action.
    channel: {$ref: "#/channels/websocket"}
    messages: [{$ref: "#/channels/websocket/messages/invoke"}]
    reply:
      channel: {$ref: "#/channels/websocket"}
      messages: [{$ref: "#/channels/websocket/messages/invokeResult"}, {$ref: "#/channels/websocket/messages/error"}]
  set:
    action: receive
    summary: Writes a property.
    channel: {$ref: "#/channels/websocket"}
    messages: [{$ref: "#/channels/websocket/messages/set"}]
    reply:
      channel: {$ref: "#/channels/websocket"}
      messages: [{$ref: "#/channels/websocket/messages/setResult"}, {$ref: "#/channels/websocket/messages/error"}]
  leave:
    action: receive
    summary: Ends the endless effects and the uses of contexts that a caller began.
    channel: {$ref: "#/channels/websocket"}
    messages: [{$ref: "#/channels/websocket/messages/leave"}]
    reply:
      channel: {$ref: "#/channels/websocket"}
      messages: [{$ref: "#/channels/websocket/messages/leaveResult"}, {$ref: "#/channels/websocket/messages/error"}]
  devices:
    action: receive
    summary: Lists devices.
    channel: {$ref: "#/channels/websocket"}
    messages: [{$ref: "#/channels/websocket/messages/devices"}]
    reply:
      channel: {$ref: "#/channels/websocket"}
      messages: [{$ref: "#/channels/websocket/messages/devicesResult"}, {$ref: "#/channels/websocket/messages/error"}]
  describe:
    action: receive
    summary: Gives a device and its features, with every change up to the event after.
    channel: {$ref: "#/channels/websocket"}
    messages: [{$ref: "#/channels/websocket/messages/describe"}]
    reply:
      channel: {$ref: "#/channels/websocket"}
      messages: [{$ref: "#/channels/websocket/messages/describeResult"}, {$ref: "#/channels/websocket/messages/error"}]
  watch:
    action: receive
    summary: Starts a camera's pictures, or changes their rate.
    channel: {$ref: "#/channels/websocket"}
    messages: [{$ref: "#/channels/websocket/messages/watch"}]
    reply:
      channel: {$ref: "#/channels/websocket"}
      messages: [{$ref: "#/channels/websocket/messages/watchResult"}, {$ref: "#/channels/websocket/messages/error"}]
  unwatch:
    action: receive
    summary: Ends one camera's pictures, or all.
    channel: {$ref: "#/channels/websocket"}
    messages: [{$ref: "#/channels/websocket/messages/unwatch"}]
    reply:
      channel: {$ref: "#/channels/websocket"}
      messages: [{$ref: "#/channels/websocket/messages/unwatchResult"}, {$ref: "#/channels/websocket/messages/error"}]
  unsubscribe:
    action: receive
    summary: Ends one subscription, or all.
    channel: {$ref: "#/channels/websocket"}
    messages: [{$ref: "#/channels/websocket/messages/unsubscribe"}]
    reply:
      channel: {$ref: "#/channels/websocket"}
      messages: [{$ref: "#/channels/websocket/messages/unsubscribeResult"}, {$ref: "#/channels/websocket/messages/error"}]
  publishAvailability:
    action: send
    channel: {$ref: "#/channels/mqttAvailability"}
    bindings: {mqtt: {qos: 1, retain: true}}
  publishDeviceAvailability:
    action: send
    channel: {$ref: "#/channels/mqttDeviceAvailability"}
    bindings: {mqtt: {qos: 1, retain: true}}
  publishState:
    action: send
    channel: {$ref: "#/channels/mqttState"}
    bindings: {mqtt: {qos: 1, retain: true}}
  publishEvents:
    action: send
    channel: {$ref: "#/channels/mqttEvents"}
    bindings: {mqtt: {qos: 1, retain: false}}
  publishTelemetry:
    action: send
    channel: {$ref: "#/channels/mqttTelemetry"}
    bindings: {mqtt: {qos: 0, retain: false}}
  publishRefused:
    action: send
    channel: {$ref: "#/channels/mqttRefused"}
    bindings: {mqtt: {qos: 1, retain: false}}
  takeAction:
    action: receive
    channel: {$ref: "#/channels/mqttAction"}
    bindings: {mqtt: {qos: 1, retain: false}}
    reply:
      channel: {$ref: "#/channels/mqttReply"}
  takeSet:
    action: receive
    channel: {$ref: "#/channels/mqttSet"}
    bindings: {mqtt: {qos: 1, retain: false}}
    reply:
      channel: {$ref: "#/channels/mqttReply"}

components:
  securitySchemes:
    bearer: {type: http, scheme: bearer}
    query: {type: httpApiKey, in: query, name: access_token}

  parameters:
    prefix: {description: "gateway.mqtt.prefix, which may have several levels.", default: device-gateway}
    gateway: {description: gateway.mqtt.name., examples: [yard]}
    device: {description: A device's id., examples: [car-7]}
    type: {description: The event's type., examples: [property]}
    action: {description: An action of the device., examples: [start-recording]}
    property: {description: A writable property of the device., examples: [volume]}

  messages:
    event:
      payload: {$ref: "openapi.yaml#/components/schemas/Event"}
      examples:
        - payload: {id: 1042, time: "2030-01-31T08:00:00Z", device: car-7, type: property, data: {name: recording, value: true}}
    eventNotification:
      payload:
        type: object
        required: [jsonrpc, method, params]
        properties:
          jsonrpc: {const: "2.0"}
          method: {const: event}
          params:
            allOf:
              - $ref: "openapi.yaml#/components/schemas/Event"
              - {type: object, required: [subscription], properties: {subscription: {type: integer}}}
      examples:
        - payload:
            jsonrpc: "2.0"
            method: event
            params: {subscription: 1, id: 1043, time: "2030-01-31T08:00:01Z", device: null, type: gap, data: {reason: retention}}
    frames:
      summary: Says whose the following pictures are.
      payload:
        type: object
        required: [jsonrpc, method, params]
        properties:
          jsonrpc: {const: "2.0"}
          method: {const: frames}
          params: {$ref: "#/components/schemas/Named"}
      examples:
        - payload: {jsonrpc: "2.0", method: frames, params: {device: car-7}}
    picture:
      summary: A binary message that is one whole JPEG.
      contentType: image/jpeg
      payload: {type: string, format: binary}
    error:
      payload:
        type: object
        required: [jsonrpc, id, error]
        properties:
          jsonrpc: {const: "2.0"}
          id: {$ref: "#/components/schemas/Id"}
          error:
            type: object
            required: [code, message, data]
            properties:
              code: {type: integer}
              message: {type: string}
              data: {$ref: "openapi.yaml#/components/schemas/Problem"}
      examples:
        - payload:
            jsonrpc: "2.0"
            id: 1
            error:
              code: -32000
              message: There is no device van
              data: {type: "about:blank", title: Not Found, status: 404, code: unknown-device, detail: There is no device van}
    subscribe:
      payload:
        type: object
        required: [jsonrpc, method]
        properties:
          jsonrpc: {const: "2.0"}
          id: {$ref: "#/components/schemas/Id"}
          method: {const: subscribe}
          params:
            type: object
            additionalProperties: false
            properties:
              device: {$ref: "#/components/schemas/Names"}
              type: {$ref: "#/components/schemas/Names"}
              after: {type: [integer, string, "null"]}
      examples:
        - payload: {jsonrpc: "2.0", id: 1, method: subscribe, params: {device: car-7, type: [status, property]}}
    subscribeResult:
      payload:
        type: object
        required: [jsonrpc, id, result]
        properties:
          jsonrpc: {const: "2.0"}
          id: {$ref: "#/components/schemas/Id"}
          result: {type: object, required: [subscription, after], properties: {subscription: {type: integer}, after: {type: integer}}}
    cursor:
      payload:
        type: object
        required: [jsonrpc, method, params]
        properties:
          jsonrpc: {const: "2.0"}
          id: {$ref: "#/components/schemas/Id"}
          method: {const: cursor}
          params:
            type: object
            additionalProperties: false
            required: [subscription]
            properties:
              subscription: {type: integer}
      examples:
        - payload: {jsonrpc: "2.0", id: 1, method: cursor, params: {subscription: 1}}
    cursorResult:
      payload:
        type: object
        required: [jsonrpc, id, result]
        properties:
          jsonrpc: {const: "2.0"}
          id: {$ref: "#/components/schemas/Id"}
          result: {type: object, required: [after], properties: {after: {type: integer}}}
    invoke:
      payload:
        type: object
        required: [jsonrpc, method, params]
        properties:
          jsonrpc: {const: "2.0"}
          id: {$ref: "#/components/schemas/Id"}
          method: {const: invoke}
          params:
            type: object
            additionalProperties: false
            required: [device, action]
            properties:
              device: {type: string}
              action: {type: string}
              input: {type: [object, "null"]}
              queueFor: {type: [string, "null"], description: "Holds it for an absent device, such as PT10M."}
              idempotencyKey: {type: [string, "null"]}
              async: {type: boolean, description: Answer once it is stored.}
              caller: {type: [string, "null"], description: For a client that speaks for others.}
      examples:
        - payload: {jsonrpc: "2.0", id: 1, method: invoke, params: {device: car-7, action: set-label, input: {text: A12}}}
    invokeResult:
      payload:
        type: object
        required: [jsonrpc, id, result]
        properties:
          jsonrpc: {const: "2.0"}
          id: {$ref: "#/components/schemas/Id"}
          result: {$ref: "openapi.yaml#/components/schemas/Command"}
    set:
      payload:
        type: object
        required: [jsonrpc, method, params]
        properties:
          jsonrpc: {const: "2.0"}
          id: {$ref: "#/components/schemas/Id"}
          method: {const: set}
          params:
            type: object
            additionalProperties: false
            required: [device, name, value]
            properties:
              device: {type: string}
              name: {type: string}
              value: {}
              queueFor: {type: [string, "null"], description: "Holds it for an absent device, such as PT10M."}
              idempotencyKey: {type: [string, "null"]}
              async: {type: boolean, description: Answer once it is stored.}
              caller: {type: [string, "null"], description: For a client that speaks for others.}
      examples:
        - payload: {jsonrpc: "2.0", id: 1, method: set, params: {device: receiver-1, name: volume, value: -35}}
    setResult:
      payload:
        type: object
        required: [jsonrpc, id, result]
        properties:
          jsonrpc: {const: "2.0"}
          id: {$ref: "#/components/schemas/Id"}
          result: {$ref: "openapi.yaml#/components/schemas/Command"}
    leave:
      payload:
        type: object
        required: [jsonrpc, method, params]
        properties:
          jsonrpc: {const: "2.0"}
          id: {$ref: "#/components/schemas/Id"}
          method: {const: leave}
          params:
            type: object
            additionalProperties: false
            required: [caller]
            properties:
              caller: {type: string}
      examples:
        - payload: {jsonrpc: "2.0", id: 1, method: leave, params: {caller: tablet}}
    leaveResult:
      payload:
        type: object
        required: [jsonrpc, id, result]
        properties:
          jsonrpc: {const: "2.0"}
          id: {$ref: "#/components/schemas/Id"}
          result: {$ref: "#/components/schemas/Ended"}
    devices:
      payload:
        type: object
        required: [jsonrpc, method]
        properties:
          jsonrpc: {const: "2.0"}
          id: {$ref: "#/components/schemas/Id"}
          method: {const: devices}
          params:
            type: object
            additionalProperties: false
            properties:
              limit: {type: [integer, "null"]}
              after: {type: [string, "null"]}
      examples:
        - payload: {jsonrpc: "2.0", id: 1, method: devices, params: {limit: 10}}
    devicesResult:
      payload:
        type: object
        required: [jsonrpc, id, result]
        properties:
          jsonrpc: {const: "2.0"}
          id: {$ref: "#/components/schemas/Id"}
          result: {$ref: "openapi.yaml#/components/schemas/DevicePage"}
    describe:
      payload:
        type: object
        required: [jsonrpc, method, params]
        properties:
          jsonrpc: {const: "2.0"}
          id: {$ref: "#/components/schemas/Id"}
          method: {const: describe}
          params:
            type: object
            additionalProperties: false
            required: [device]
            properties:
              device: {type: string}
      examples:
        - payload: {jsonrpc: "2.0", id: 1, method: describe, params: {device: car-7}}
    describeResult:
      payload:
        type: object
        required: [jsonrpc, id, result]
        properties:
          jsonrpc: {const: "2.0"}
          id: {$ref: "#/components/schemas/Id"}
          result:
            type: object
            required: [device, description, after, driver, mounts, journal, time, maxMessageBytes]
            properties:
              device: {$ref: "openapi.yaml#/components/schemas/Device"}
              description: {$ref: "openapi.yaml#/components/schemas/Driver"}
              after: {type: integer}
              driver: {type: string}
              mounts: {type: array, items: {type: string}}
              journal: {type: string}
              time: {type: string, format: date-time}
              maxMessageBytes: {type: integer}
    watch:
      payload:
        type: object
        required: [jsonrpc, method, params]
        properties:
          jsonrpc: {const: "2.0"}
          id: {$ref: "#/components/schemas/Id"}
          method: {const: watch}
          params:
            type: object
            additionalProperties: false
            required: [device]
            properties:
              device: {type: string}
              fps: {type: [number, "null"]}
      examples:
        - payload: {jsonrpc: "2.0", id: 1, method: watch, params: {device: car-7, fps: 5}}
    watchResult:
      payload:
        type: object
        required: [jsonrpc, id, result]
        properties:
          jsonrpc: {const: "2.0"}
          id: {$ref: "#/components/schemas/Id"}
          result: {$ref: "#/components/schemas/Named"}
    unwatch:
      payload:
        type: object
        required: [jsonrpc, method]
        properties:
          jsonrpc: {const: "2.0"}
          id: {$ref: "#/components/schemas/Id"}
          method: {const: unwatch}
          params:
            type: object
            additionalProperties: false
            properties:
              device: {type: [string, "null"]}
      examples:
        - payload: {jsonrpc: "2.0", id: 1, method: unwatch, params: {device: car-7}}
    unwatchResult:
      payload:
        type: object
        required: [jsonrpc, id, result]
        properties:
          jsonrpc: {const: "2.0"}
          id: {$ref: "#/components/schemas/Id"}
          result: {$ref: "#/components/schemas/Ended"}
    unsubscribe:
      payload:
        type: object
        required: [jsonrpc, method]
        properties:
          jsonrpc: {const: "2.0"}
          id: {$ref: "#/components/schemas/Id"}
          method: {const: unsubscribe}
          params:
            type: object
            additionalProperties: false
            properties:
              subscription: {type: [integer, "null"]}
      examples:
        - payload: {jsonrpc: "2.0", id: 1, method: unsubscribe, params: {subscription: 1}}
    unsubscribeResult:
      payload:
        type: object
        required: [jsonrpc, id, result]
        properties:
          jsonrpc: {const: "2.0"}
          id: {$ref: "#/components/schemas/Id"}
          result: {$ref: "#/components/schemas/Ended"}
    availability:
      contentType: text/plain
      payload: {type: string, enum: [online, offline]}
      examples:
        - payload: online
    state:
      payload:
        type: object
        required: [id, name, driver, capabilities, status, properties]
        properties:
          id: {type: string}
          name: {type: string}
          driver: {type: string}
          capabilities: {type: array, items: {type: string}}
          status: {$ref: "openapi.yaml#/components/schemas/Status"}
          properties: {type: object}
      examples:
        - payload:
            id: car-7
            name: Exam car 7
            driver: blackvue-exam
            capabilities: [video, recorder]
            status: {state: online, reason: null, code: null, since: "2030-01-31T08:00:00Z"}
            properties: {recording: true}
    refusal:
      payload:
        type: object
        required: [topic, problem]
        properties:
          topic: {type: string}
          problem: {$ref: "openapi.yaml#/components/schemas/Problem"}
    input:
      summary: The action's input, as in openapi.yaml. The payload may be empty.
      headers: {$ref: "#/components/schemas/UserProperties"}
      payload: {type: object}
      examples:
        - payload: {label: A12}
    value:
      summary: The JSON value, so text is in double quotes.
      headers: {$ref: "#/components/schemas/UserProperties"}
      payload: {}
      examples:
        - payload: -35
    command:
      payload: {$ref: "openapi.yaml#/components/schemas/Command"}
    problem:
      contentType: application/problem+json
      payload: {$ref: "openapi.yaml#/components/schemas/Problem"}

  schemas:
    Id: {type: [string, number, "null"], description: A request without one gets no reply.}
    Names: {type: [string, array, "null"], items: {type: string}, description: "One name or several. Left out, all."}
    Named: {type: object, required: [device], properties: {device: {type: string}}}
    Ended: {type: object, required: [ended], properties: {ended: {type: integer, description: How many.}}}
    UserProperties:
      type: object
      description: MQTT 5 user properties. The message's expiry bounds any hold.
      properties:
        queueFor: {type: string, description: "Holds the command for an absent device, such as PT10M."}
        idempotencyKey: {type: string}
