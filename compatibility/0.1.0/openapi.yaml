openapi: 3.1.0
info:
  description: "Devices on an edge box, over REST, SSE and WebSocket. Replies may\
    \ gain members and enum values; ignore those that you do not know."
  license:
    identifier: Apache-2.0
    name: Apache-2.0
  title: Device Gateway
  version: "1"
servers:
- url: /
security:
- bearer: []
tags:
- description: A copy of all state
  name: backup
- description: "The files on a device, and copying them off it"
  name: clips
- description: Calculations that need no instrument
  name: colour
- description: "Actions and property writes, and their history"
  name: commands
- description: The devices that the gateway holds
  name: devices
- description: Scans for devices
  name: discovery
- description: What kinds of device this gateway can hold
  name: drivers
- description: "The journal, as pages or as a stream"
  name: events
- description: Every colour that was measured
  name: measurements
- description: What haptic devices play
  name: patterns
- description: The gateway's archive of files
  name: recordings
- description: The record of each start-to-stop of a recorder
  name: runs
- description: Named target colours with a tolerance
  name: standards
- description: Scoped access for clients
  name: tokens
- description: Live pictures
  name: video
- description: "Commands, events and pictures on one connection"
  name: websocket
paths:
  /api/v1/backup:
    get:
      operationId: getBackup
      parameters:
      - description: false leaves out the archive's files.
        in: query
        name: recordings
        required: false
        schema:
          type: boolean
          default: true
      responses:
        "200":
          content:
            application/zip:
              schema:
                type: string
                format: binary
          description: A ZIP for the restore command
        "4XX":
          $ref: "#/components/responses/Problem"
        default:
          $ref: "#/components/responses/Problem"
      summary: "Download a consistent backup; it holds every secret, so it needs the\
        \ admin token itself"
      tags:
      - backup
  /api/v1/caller:
    get:
      operationId: getCaller
      responses:
        "200":
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/Caller"
          description: OK
        "4XX":
          $ref: "#/components/responses/Problem"
        default:
          $ref: "#/components/responses/Problem"
      summary: Tell what the caller's own token allows
      tags:
      - tokens
  /api/v1/colour/difference:
    post:
      operationId: colourDifference
      requestBody:
        content:
          application/json:
            schema:
              $ref: "#/components/schemas/DifferenceRequest"
        required: true
      responses:
        "200":
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/Difference"
          description: OK
        "4XX":
          $ref: "#/components/responses/Problem"
        default:
          $ref: "#/components/responses/Problem"
      summary: Work out the difference between two Lab colours
      tags:
      - colour
  /api/v1/commands:
    get:
      operationId: listCommands
      parameters:
      - description: Only these devices.
        in: query
        name: device
        required: false
        schema:
          type: array
          items:
            type: string
      - description: Only commands with this status.
        in: query
        name: status
        required: false
        schema:
          type: string
      - description: "Which come first: oldest, the default, or newest."
        in: query
        name: order
        required: false
        schema:
          type: string
      - description: "The most items on a page, from 1 to 1000."
        in: query
        name: limit
        required: false
        schema:
          type: integer
          format: int32
      - description: "The next of the page before, or an event's id."
        in: query
        name: after
        required: false
        schema:
          type: string
      responses:
        "200":
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/CommandPage"
          description: OK
        "4XX":
          $ref: "#/components/responses/Problem"
        default:
          $ref: "#/components/responses/Problem"
      summary: List commands in the order of their arrival
      tags:
      - commands
  /api/v1/commands/{id}:
    delete:
      operationId: cancelCommand
      parameters:
      - in: path
        name: id
        required: true
        schema:
          type: string
      responses:
        "200":
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/Command"
          description: OK
        "4XX":
          $ref: "#/components/responses/Problem"
        default:
          $ref: "#/components/responses/Problem"
      summary: Cancel a queued command
      tags:
      - commands
    get:
      operationId: getCommand
      parameters:
      - in: path
        name: id
        required: true
        schema:
          type: string
      responses:
        "200":
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/Command"
          description: OK
        "4XX":
          $ref: "#/components/responses/Problem"
        default:
          $ref: "#/components/responses/Problem"
      summary: Get a command
      tags:
      - commands
  /api/v1/devices:
    get:
      operationId: listDevices
      parameters:
      - description: "The most items on a page, from 1 to 1000."
        in: query
        name: limit
        required: false
        schema:
          type: integer
          format: int32
      - description: "The next of the page before, or an event's id."
        in: query
        name: after
        required: false
        schema:
          type: string
      responses:
        "200":
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/DevicePage"
          description: OK
        "4XX":
          $ref: "#/components/responses/Problem"
        default:
          $ref: "#/components/responses/Problem"
      summary: List the devices
      tags:
      - devices
  /api/v1/devices/{id}:
    delete:
      operationId: deleteDevice
      parameters:
      - in: path
        name: id
        required: true
        schema:
          type: string
      responses:
        "204":
          description: No Content
        "4XX":
          $ref: "#/components/responses/Problem"
        default:
          $ref: "#/components/responses/Problem"
      summary: Remove a device and cancel its queued commands
      tags:
      - devices
    get:
      operationId: getDevice
      parameters:
      - in: path
        name: id
        required: true
        schema:
          type: string
      responses:
        "200":
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/Device"
          description: OK
        "4XX":
          $ref: "#/components/responses/Problem"
        default:
          $ref: "#/components/responses/Problem"
      summary: Get a device
      tags:
      - devices
    put:
      operationId: putDevice
      parameters:
      - in: path
        name: id
        required: true
        schema:
          type: string
      requestBody:
        content:
          application/json:
            schema:
              $ref: "#/components/schemas/DeviceSpec"
        required: true
      responses:
        "200":
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/Device"
          description: Replaced
        "201":
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/Device"
          description: Created
        "4XX":
          $ref: "#/components/responses/Problem"
        default:
          $ref: "#/components/responses/Problem"
      summary: Create or replace a device
      tags:
      - devices
  /api/v1/devices/{id}/actions/calibrate:
    post:
      description: "Drivers: cr30, nix."
      operationId: invokeCalibrate
      parameters:
      - in: path
        name: id
        required: true
        schema:
          type: string
      - description: "How long to wait for an absent device, as an ISO 8601 duration\
          \ such as PT10M."
        in: query
        name: queueFor
        schema:
          type: string
      - description: "Sent again with the same input, it gives the first command."
        in: header
        name: Idempotency-Key
        schema:
          type: string
      - description: respond-async answers once the command is stored.
        in: header
        name: Prefer
        schema:
          type: string
      requestBody:
        content:
          application/json:
            schema:
              $ref: "#/components/schemas/CalibrateInput"
        required: false
      responses:
        "200":
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/CalibrateCommand"
          description: It succeeded
        "202":
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/CalibrateCommand"
          description: It is stored and has not ended
        "4XX":
          $ref: "#/components/responses/Problem"
        default:
          $ref: "#/components/responses/Problem"
      summary: Calibrate on a reference
      tags:
      - commands
  /api/v1/devices/{id}/actions/cancel-sync:
    post:
      description: "Drivers: ax-visio, blackvue."
      operationId: invokeCancelSync
      parameters:
      - in: path
        name: id
        required: true
        schema:
          type: string
      - description: "How long to wait for an absent device, as an ISO 8601 duration\
          \ such as PT10M."
        in: query
        name: queueFor
        schema:
          type: string
      - description: "Sent again with the same input, it gives the first command."
        in: header
        name: Idempotency-Key
        schema:
          type: string
      - description: respond-async answers once the command is stored.
        in: header
        name: Prefer
        schema:
          type: string
      requestBody:
        content:
          application/json:
            schema:
              $ref: "#/components/schemas/CancelSyncInput"
        required: false
      responses:
        "200":
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/CancelSyncCommand"
          description: It succeeded
        "202":
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/CancelSyncCommand"
          description: It is stored and has not ended
        "4XX":
          $ref: "#/components/responses/Problem"
        default:
          $ref: "#/components/responses/Problem"
      summary: Stop the sync
      tags:
      - commands
  /api/v1/devices/{id}/actions/card-info:
    post:
      description: "Drivers: blackvue-exam."
      operationId: invokeCardInfo
      parameters:
      - in: path
        name: id
        required: true
        schema:
          type: string
      - description: "How long to wait for an absent device, as an ISO 8601 duration\
          \ such as PT10M."
        in: query
        name: queueFor
        schema:
          type: string
      - description: "Sent again with the same input, it gives the first command."
        in: header
        name: Idempotency-Key
        schema:
          type: string
      - description: respond-async answers once the command is stored.
        in: header
        name: Prefer
        schema:
          type: string
      requestBody:
        content:
          application/json:
            schema:
              $ref: "#/components/schemas/CardInfoInput"
        required: false
      responses:
        "200":
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/CardInfoCommand"
          description: It succeeded
        "202":
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/CardInfoCommand"
          description: It is stored and has not ended
        "4XX":
          $ref: "#/components/responses/Problem"
        default:
          $ref: "#/components/responses/Problem"
      summary: Read the state of the SD card
      tags:
      - commands
  /api/v1/devices/{id}/actions/display-size:
    post:
      description: "Drivers: ax-visio."
      operationId: invokeDisplaySize
      parameters:
      - in: path
        name: id
        required: true
        schema:
          type: string
      - description: "How long to wait for an absent device, as an ISO 8601 duration\
          \ such as PT10M."
        in: query
        name: queueFor
        schema:
          type: string
      - description: "Sent again with the same input, it gives the first command."
        in: header
        name: Idempotency-Key
        schema:
          type: string
      - description: respond-async answers once the command is stored.
        in: header
        name: Prefer
        schema:
          type: string
      requestBody:
        content:
          application/json:
            schema:
              $ref: "#/components/schemas/DisplaySizeInput"
        required: false
      responses:
        "200":
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/DisplaySizeCommand"
          description: It succeeded
        "202":
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/DisplaySizeCommand"
          description: It is stored and has not ended
        "4XX":
          $ref: "#/components/responses/Problem"
        default:
          $ref: "#/components/responses/Problem"
      summary: Ask for the display's size
      tags:
      - commands
  /api/v1/devices/{id}/actions/distance:
    post:
      description: "Drivers: ax-visio."
      operationId: invokeDistance
      parameters:
      - in: path
        name: id
        required: true
        schema:
          type: string
      - description: "How long to wait for an absent device, as an ISO 8601 duration\
          \ such as PT10M."
        in: query
        name: queueFor
        schema:
          type: string
      - description: "Sent again with the same input, it gives the first command."
        in: header
        name: Idempotency-Key
        schema:
          type: string
      - description: respond-async answers once the command is stored.
        in: header
        name: Prefer
        schema:
          type: string
      requestBody:
        content:
          application/json:
            schema:
              $ref: "#/components/schemas/DistanceInput"
        required: false
      responses:
        "200":
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/DistanceCommand"
          description: It succeeded
        "202":
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/DistanceCommand"
          description: It is stored and has not ended
        "4XX":
          $ref: "#/components/responses/Problem"
        default:
          $ref: "#/components/responses/Problem"
      summary: Ask for the distance of the object
      tags:
      - commands
  /api/v1/devices/{id}/actions/effect-status:
    post:
      description: "Drivers: force-feedback."
      operationId: invokeEffectStatus
      parameters:
      - in: path
        name: id
        required: true
        schema:
          type: string
      - description: "How long to wait for an absent device, as an ISO 8601 duration\
          \ such as PT10M."
        in: query
        name: queueFor
        schema:
          type: string
      - description: "Sent again with the same input, it gives the first command."
        in: header
        name: Idempotency-Key
        schema:
          type: string
      - description: respond-async answers once the command is stored.
        in: header
        name: Prefer
        schema:
          type: string
      requestBody:
        content:
          application/json:
            schema:
              $ref: "#/components/schemas/EffectStatusInput"
        required: true
      responses:
        "200":
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/EffectStatusCommand"
          description: It succeeded
        "202":
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/EffectStatusCommand"
          description: It is stored and has not ended
        "4XX":
          $ref: "#/components/responses/Problem"
        default:
          $ref: "#/components/responses/Problem"
      summary: Tell whether an effect plays
      tags:
      - commands
  /api/v1/devices/{id}/actions/erase-effect:
    post:
      description: "Drivers: force-feedback."
      operationId: invokeEraseEffect
      parameters:
      - in: path
        name: id
        required: true
        schema:
          type: string
      - description: "How long to wait for an absent device, as an ISO 8601 duration\
          \ such as PT10M."
        in: query
        name: queueFor
        schema:
          type: string
      - description: "Sent again with the same input, it gives the first command."
        in: header
        name: Idempotency-Key
        schema:
          type: string
      - description: respond-async answers once the command is stored.
        in: header
        name: Prefer
        schema:
          type: string
      requestBody:
        content:
          application/json:
            schema:
              $ref: "#/components/schemas/EraseEffectInput"
        required: false
      responses:
        "200":
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/EraseEffectCommand"
          description: It succeeded
        "202":
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/EraseEffectCommand"
          description: It is stored and has not ended
        "4XX":
          $ref: "#/components/responses/Problem"
        default:
          $ref: "#/components/responses/Problem"
      summary: "Stop and forget one effect, or all"
      tags:
      - commands
  /api/v1/devices/{id}/actions/focus-shift:
    post:
      description: "Drivers: ax-visio."
      operationId: invokeFocusShift
      parameters:
      - in: path
        name: id
        required: true
        schema:
          type: string
      - description: "How long to wait for an absent device, as an ISO 8601 duration\
          \ such as PT10M."
        in: query
        name: queueFor
        schema:
          type: string
      - description: "Sent again with the same input, it gives the first command."
        in: header
        name: Idempotency-Key
        schema:
          type: string
      - description: respond-async answers once the command is stored.
        in: header
        name: Prefer
        schema:
          type: string
      requestBody:
        content:
          application/json:
            schema:
              $ref: "#/components/schemas/FocusShiftInput"
        required: false
      responses:
        "200":
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/FocusShiftCommand"
          description: It succeeded
        "202":
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/FocusShiftCommand"
          description: It is stored and has not ended
        "4XX":
          $ref: "#/components/responses/Problem"
        default:
          $ref: "#/components/responses/Problem"
      summary: Ask for the camera's focus shift
      tags:
      - commands
  /api/v1/devices/{id}/actions/get-variable:
    post:
      description: "Drivers: nad."
      operationId: invokeGetVariable
      parameters:
      - in: path
        name: id
        required: true
        schema:
          type: string
      - description: "How long to wait for an absent device, as an ISO 8601 duration\
          \ such as PT10M."
        in: query
        name: queueFor
        schema:
          type: string
      - description: "Sent again with the same input, it gives the first command."
        in: header
        name: Idempotency-Key
        schema:
          type: string
      - description: respond-async answers once the command is stored.
        in: header
        name: Prefer
        schema:
          type: string
      requestBody:
        content:
          application/json:
            schema:
              $ref: "#/components/schemas/GetVariableInput"
        required: true
      responses:
        "200":
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/GetVariableCommand"
          description: It succeeded
        "202":
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/GetVariableCommand"
          description: It is stored and has not ended
        "4XX":
          $ref: "#/components/responses/Problem"
        default:
          $ref: "#/components/responses/Problem"
      summary: Read any variable
      tags:
      - commands
  /api/v1/devices/{id}/actions/input-state:
    post:
      description: "Drivers: force-feedback."
      operationId: invokeInputState
      parameters:
      - in: path
        name: id
        required: true
        schema:
          type: string
      - description: "How long to wait for an absent device, as an ISO 8601 duration\
          \ such as PT10M."
        in: query
        name: queueFor
        schema:
          type: string
      - description: "Sent again with the same input, it gives the first command."
        in: header
        name: Idempotency-Key
        schema:
          type: string
      - description: respond-async answers once the command is stored.
        in: header
        name: Prefer
        schema:
          type: string
      requestBody:
        content:
          application/json:
            schema:
              $ref: "#/components/schemas/InputStateInput"
        required: false
      responses:
        "200":
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/InputStateCommand"
          description: It succeeded
        "202":
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/InputStateCommand"
          description: It is stored and has not ended
        "4XX":
          $ref: "#/components/responses/Problem"
        default:
          $ref: "#/components/responses/Problem"
      summary: Read the buttons and axes
      tags:
      - commands
  /api/v1/devices/{id}/actions/invalidate-calibration:
    post:
      description: "Drivers: nix."
      operationId: invokeInvalidateCalibration
      parameters:
      - in: path
        name: id
        required: true
        schema:
          type: string
      - description: "How long to wait for an absent device, as an ISO 8601 duration\
          \ such as PT10M."
        in: query
        name: queueFor
        schema:
          type: string
      - description: "Sent again with the same input, it gives the first command."
        in: header
        name: Idempotency-Key
        schema:
          type: string
      - description: respond-async answers once the command is stored.
        in: header
        name: Prefer
        schema:
          type: string
      requestBody:
        content:
          application/json:
            schema:
              $ref: "#/components/schemas/InvalidateCalibrationInput"
        required: false
      responses:
        "200":
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/InvalidateCalibrationCommand"
          description: It succeeded
        "202":
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/InvalidateCalibrationCommand"
          description: It is stored and has not ended
        "4XX":
          $ref: "#/components/responses/Problem"
        default:
          $ref: "#/components/responses/Problem"
      summary: Make a field calibration due
      tags:
      - commands
  /api/v1/devices/{id}/actions/keymap:
    post:
      description: "Drivers: force-feedback."
      operationId: invokeKeymap
      parameters:
      - in: path
        name: id
        required: true
        schema:
          type: string
      - description: "How long to wait for an absent device, as an ISO 8601 duration\
          \ such as PT10M."
        in: query
        name: queueFor
        schema:
          type: string
      - description: "Sent again with the same input, it gives the first command."
        in: header
        name: Idempotency-Key
        schema:
          type: string
      - description: respond-async answers once the command is stored.
        in: header
        name: Prefer
        schema:
          type: string
      requestBody:
        content:
          application/json:
            schema:
              $ref: "#/components/schemas/KeymapInput"
        required: false
      responses:
        "200":
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/KeymapCommand"
          description: It succeeded
        "202":
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/KeymapCommand"
          description: It is stored and has not ended
        "4XX":
          $ref: "#/components/responses/Problem"
        default:
          $ref: "#/components/responses/Problem"
      summary: Read which scancode is which button
      tags:
      - commands
  /api/v1/devices/{id}/actions/list-effects:
    post:
      description: "Drivers: force-feedback."
      operationId: invokeListEffects
      parameters:
      - in: path
        name: id
        required: true
        schema:
          type: string
      - description: "How long to wait for an absent device, as an ISO 8601 duration\
          \ such as PT10M."
        in: query
        name: queueFor
        schema:
          type: string
      - description: "Sent again with the same input, it gives the first command."
        in: header
        name: Idempotency-Key
        schema:
          type: string
      - description: respond-async answers once the command is stored.
        in: header
        name: Prefer
        schema:
          type: string
      requestBody:
        content:
          application/json:
            schema:
              $ref: "#/components/schemas/ListEffectsInput"
        required: false
      responses:
        "200":
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/ListEffectsCommand"
          description: It succeeded
        "202":
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/ListEffectsCommand"
          description: It is stored and has not ended
        "4XX":
          $ref: "#/components/responses/Problem"
        default:
          $ref: "#/components/responses/Problem"
      summary: List the effects
      tags:
      - commands
  /api/v1/devices/{id}/actions/measure:
    post:
      description: "Drivers: cr30, nix."
      operationId: invokeMeasure
      parameters:
      - in: path
        name: id
        required: true
        schema:
          type: string
      - description: "How long to wait for an absent device, as an ISO 8601 duration\
          \ such as PT10M."
        in: query
        name: queueFor
        schema:
          type: string
      - description: "Sent again with the same input, it gives the first command."
        in: header
        name: Idempotency-Key
        schema:
          type: string
      - description: respond-async answers once the command is stored.
        in: header
        name: Prefer
        schema:
          type: string
      requestBody:
        content:
          application/json:
            schema:
              $ref: "#/components/schemas/MeasureInput"
        required: false
      responses:
        "200":
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/MeasureCommand"
          description: It succeeded
        "202":
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/MeasureCommand"
          description: It is stored and has not ended
        "4XX":
          $ref: "#/components/responses/Problem"
        default:
          $ref: "#/components/responses/Problem"
      summary: Measure a colour and store it
      tags:
      - commands
  /api/v1/devices/{id}/actions/pause:
    post:
      description: "Drivers: bhaptics, bhaptics-player, force-feedback, skinetic."
      operationId: invokePause
      parameters:
      - in: path
        name: id
        required: true
        schema:
          type: string
      - description: "How long to wait for an absent device, as an ISO 8601 duration\
          \ such as PT10M."
        in: query
        name: queueFor
        schema:
          type: string
      - description: "Sent again with the same input, it gives the first command."
        in: header
        name: Idempotency-Key
        schema:
          type: string
      - description: respond-async answers once the command is stored.
        in: header
        name: Prefer
        schema:
          type: string
      requestBody:
        content:
          application/json:
            schema:
              $ref: "#/components/schemas/PauseInput"
        required: false
      responses:
        "200":
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/PauseCommand"
          description: It succeeded
        "202":
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/PauseCommand"
          description: It is stored and has not ended
        "4XX":
          $ref: "#/components/responses/Problem"
        default:
          $ref: "#/components/responses/Problem"
      summary: Pause playbacks
      tags:
      - commands
  /api/v1/devices/{id}/actions/pause-forces:
    post:
      description: "Drivers: force-feedback."
      operationId: invokePauseForces
      parameters:
      - in: path
        name: id
        required: true
        schema:
          type: string
      - description: "How long to wait for an absent device, as an ISO 8601 duration\
          \ such as PT10M."
        in: query
        name: queueFor
        schema:
          type: string
      - description: "Sent again with the same input, it gives the first command."
        in: header
        name: Idempotency-Key
        schema:
          type: string
      - description: respond-async answers once the command is stored.
        in: header
        name: Prefer
        schema:
          type: string
      requestBody:
        content:
          application/json:
            schema:
              $ref: "#/components/schemas/PauseForcesInput"
        required: false
      responses:
        "200":
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/PauseForcesCommand"
          description: It succeeded
        "202":
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/PauseForcesCommand"
          description: It is stored and has not ended
        "4XX":
          $ref: "#/components/responses/Problem"
        default:
          $ref: "#/components/responses/Problem"
      summary: Hold every force where it is
      tags:
      - commands
  /api/v1/devices/{id}/actions/ping:
    post:
      description: "Drivers: bhaptics, bhaptics-player."
      operationId: invokePing
      parameters:
      - in: path
        name: id
        required: true
        schema:
          type: string
      - description: "How long to wait for an absent device, as an ISO 8601 duration\
          \ such as PT10M."
        in: query
        name: queueFor
        schema:
          type: string
      - description: "Sent again with the same input, it gives the first command."
        in: header
        name: Idempotency-Key
        schema:
          type: string
      - description: respond-async answers once the command is stored.
        in: header
        name: Prefer
        schema:
          type: string
      requestBody:
        content:
          application/json:
            schema:
              $ref: "#/components/schemas/PingInput"
        required: false
      responses:
        "200":
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/PingCommand"
          description: It succeeded
        "202":
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/PingCommand"
          description: It is stored and has not ended
        "4XX":
          $ref: "#/components/responses/Problem"
        default:
          $ref: "#/components/responses/Problem"
      summary: Buzz all motors briefly
      tags:
      - commands
  /api/v1/devices/{id}/actions/play:
    post:
      description: "Drivers: bhaptics, bhaptics-player, force-feedback, skinetic."
      operationId: invokePlay
      parameters:
      - in: path
        name: id
        required: true
        schema:
          type: string
      - description: "How long to wait for an absent device, as an ISO 8601 duration\
          \ such as PT10M."
        in: query
        name: queueFor
        schema:
          type: string
      - description: "Sent again with the same input, it gives the first command."
        in: header
        name: Idempotency-Key
        schema:
          type: string
      - description: respond-async answers once the command is stored.
        in: header
        name: Prefer
        schema:
          type: string
      requestBody:
        content:
          application/json:
            schema:
              $ref: "#/components/schemas/PlayInput"
        required: true
      responses:
        "200":
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/PlayCommand"
          description: It succeeded
        "202":
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/PlayCommand"
          description: It is stored and has not ended
        "4XX":
          $ref: "#/components/responses/Problem"
        default:
          $ref: "#/components/responses/Problem"
      summary: Play a pattern of the library
      tags:
      - commands
  /api/v1/devices/{id}/actions/play-dots:
    post:
      description: "Drivers: bhaptics, bhaptics-player, force-feedback, skinetic."
      operationId: invokePlayDots
      parameters:
      - in: path
        name: id
        required: true
        schema:
          type: string
      - description: "How long to wait for an absent device, as an ISO 8601 duration\
          \ such as PT10M."
        in: query
        name: queueFor
        schema:
          type: string
      - description: "Sent again with the same input, it gives the first command."
        in: header
        name: Idempotency-Key
        schema:
          type: string
      - description: respond-async answers once the command is stored.
        in: header
        name: Prefer
        schema:
          type: string
      requestBody:
        content:
          application/json:
            schema:
              $ref: "#/components/schemas/PlayDotsInput"
        required: true
      responses:
        "200":
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/PlayDotsCommand"
          description: It succeeded
        "202":
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/PlayDotsCommand"
          description: It is stored and has not ended
        "4XX":
          $ref: "#/components/responses/Problem"
        default:
          $ref: "#/components/responses/Problem"
      summary: Hold motors at a level
      tags:
      - commands
  /api/v1/devices/{id}/actions/play-path:
    post:
      description: "Drivers: bhaptics, bhaptics-player, force-feedback, skinetic."
      operationId: invokePlayPath
      parameters:
      - in: path
        name: id
        required: true
        schema:
          type: string
      - description: "How long to wait for an absent device, as an ISO 8601 duration\
          \ such as PT10M."
        in: query
        name: queueFor
        schema:
          type: string
      - description: "Sent again with the same input, it gives the first command."
        in: header
        name: Idempotency-Key
        schema:
          type: string
      - description: respond-async answers once the command is stored.
        in: header
        name: Prefer
        schema:
          type: string
      requestBody:
        content:
          application/json:
            schema:
              $ref: "#/components/schemas/PlayPathInput"
        required: true
      responses:
        "200":
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/PlayPathCommand"
          description: It succeeded
        "202":
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/PlayPathCommand"
          description: It is stored and has not ended
        "4XX":
          $ref: "#/components/responses/Problem"
        default:
          $ref: "#/components/responses/Problem"
      summary: Move a touch along points
      tags:
      - commands
  /api/v1/devices/{id}/actions/playing:
    post:
      description: "Drivers: bhaptics, bhaptics-player, force-feedback, skinetic."
      operationId: invokePlaying
      parameters:
      - in: path
        name: id
        required: true
        schema:
          type: string
      - description: "How long to wait for an absent device, as an ISO 8601 duration\
          \ such as PT10M."
        in: query
        name: queueFor
        schema:
          type: string
      - description: "Sent again with the same input, it gives the first command."
        in: header
        name: Idempotency-Key
        schema:
          type: string
      - description: respond-async answers once the command is stored.
        in: header
        name: Prefer
        schema:
          type: string
      requestBody:
        content:
          application/json:
            schema:
              $ref: "#/components/schemas/PlayingInput"
        required: false
      responses:
        "200":
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/PlayingCommand"
          description: It succeeded
        "202":
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/PlayingCommand"
          description: It is stored and has not ended
        "4XX":
          $ref: "#/components/responses/Problem"
        default:
          $ref: "#/components/responses/Problem"
      summary: List what is playing
      tags:
      - commands
  /api/v1/devices/{id}/actions/publish:
    post:
      description: "Drivers: ax-visio."
      operationId: invokePublish
      parameters:
      - in: path
        name: id
        required: true
        schema:
          type: string
      - description: "How long to wait for an absent device, as an ISO 8601 duration\
          \ such as PT10M."
        in: query
        name: queueFor
        schema:
          type: string
      - description: "Sent again with the same input, it gives the first command."
        in: header
        name: Idempotency-Key
        schema:
          type: string
      - description: respond-async answers once the command is stored.
        in: header
        name: Prefer
        schema:
          type: string
      requestBody:
        content:
          application/json:
            schema:
              $ref: "#/components/schemas/PublishInput"
        required: true
      responses:
        "200":
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/PublishCommand"
          description: It succeeded
        "202":
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/PublishCommand"
          description: It is stored and has not ended
        "4XX":
          $ref: "#/components/responses/Problem"
        default:
          $ref: "#/components/responses/Problem"
      summary: Publish on a topic of a context that is in use
      tags:
      - commands
  /api/v1/devices/{id}/actions/release-context:
    post:
      description: "Drivers: ax-visio."
      operationId: invokeReleaseContext
      parameters:
      - in: path
        name: id
        required: true
        schema:
          type: string
      - description: "How long to wait for an absent device, as an ISO 8601 duration\
          \ such as PT10M."
        in: query
        name: queueFor
        schema:
          type: string
      - description: "Sent again with the same input, it gives the first command."
        in: header
        name: Idempotency-Key
        schema:
          type: string
      - description: respond-async answers once the command is stored.
        in: header
        name: Prefer
        schema:
          type: string
      requestBody:
        content:
          application/json:
            schema:
              $ref: "#/components/schemas/ReleaseContextInput"
        required: false
      responses:
        "200":
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/ReleaseContextCommand"
          description: It succeeded
        "202":
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/ReleaseContextCommand"
          description: It is stored and has not ended
        "4XX":
          $ref: "#/components/responses/Problem"
        default:
          $ref: "#/components/responses/Problem"
      summary: End this client's use of a context
      tags:
      - commands
  /api/v1/devices/{id}/actions/resume:
    post:
      description: "Drivers: bhaptics, bhaptics-player, force-feedback, skinetic."
      operationId: invokeResume
      parameters:
      - in: path
        name: id
        required: true
        schema:
          type: string
      - description: "How long to wait for an absent device, as an ISO 8601 duration\
          \ such as PT10M."
        in: query
        name: queueFor
        schema:
          type: string
      - description: "Sent again with the same input, it gives the first command."
        in: header
        name: Idempotency-Key
        schema:
          type: string
      - description: respond-async answers once the command is stored.
        in: header
        name: Prefer
        schema:
          type: string
      requestBody:
        content:
          application/json:
            schema:
              $ref: "#/components/schemas/ResumeInput"
        required: false
      responses:
        "200":
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/ResumeCommand"
          description: It succeeded
        "202":
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/ResumeCommand"
          description: It is stored and has not ended
        "4XX":
          $ref: "#/components/responses/Problem"
        default:
          $ref: "#/components/responses/Problem"
      summary: Resume paused playbacks
      tags:
      - commands
  /api/v1/devices/{id}/actions/resume-forces:
    post:
      description: "Drivers: force-feedback."
      operationId: invokeResumeForces
      parameters:
      - in: path
        name: id
        required: true
        schema:
          type: string
      - description: "How long to wait for an absent device, as an ISO 8601 duration\
          \ such as PT10M."
        in: query
        name: queueFor
        schema:
          type: string
      - description: "Sent again with the same input, it gives the first command."
        in: header
        name: Idempotency-Key
        schema:
          type: string
      - description: respond-async answers once the command is stored.
        in: header
        name: Prefer
        schema:
          type: string
      requestBody:
        content:
          application/json:
            schema:
              $ref: "#/components/schemas/ResumeForcesInput"
        required: false
      responses:
        "200":
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/ResumeForcesCommand"
          description: It succeeded
        "202":
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/ResumeForcesCommand"
          description: It is stored and has not ended
        "4XX":
          $ref: "#/components/responses/Problem"
        default:
          $ref: "#/components/responses/Problem"
      summary: Go on after pause-forces
      tags:
      - commands
  /api/v1/devices/{id}/actions/rumble:
    post:
      description: "Drivers: force-feedback."
      operationId: invokeRumble
      parameters:
      - in: path
        name: id
        required: true
        schema:
          type: string
      - description: "How long to wait for an absent device, as an ISO 8601 duration\
          \ such as PT10M."
        in: query
        name: queueFor
        schema:
          type: string
      - description: "Sent again with the same input, it gives the first command."
        in: header
        name: Idempotency-Key
        schema:
          type: string
      - description: respond-async answers once the command is stored.
        in: header
        name: Prefer
        schema:
          type: string
      requestBody:
        content:
          application/json:
            schema:
              $ref: "#/components/schemas/RumbleInput"
        required: true
      responses:
        "200":
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/RumbleCommand"
          description: It succeeded
        "202":
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/RumbleCommand"
          description: It is stored and has not ended
        "4XX":
          $ref: "#/components/responses/Problem"
        default:
          $ref: "#/components/responses/Problem"
      summary: "Rumble, in place of any earlier simple rumble"
      tags:
      - commands
  /api/v1/devices/{id}/actions/run-effect:
    post:
      description: "Drivers: force-feedback."
      operationId: invokeRunEffect
      parameters:
      - in: path
        name: id
        required: true
        schema:
          type: string
      - description: "How long to wait for an absent device, as an ISO 8601 duration\
          \ such as PT10M."
        in: query
        name: queueFor
        schema:
          type: string
      - description: "Sent again with the same input, it gives the first command."
        in: header
        name: Idempotency-Key
        schema:
          type: string
      - description: respond-async answers once the command is stored.
        in: header
        name: Prefer
        schema:
          type: string
      requestBody:
        content:
          application/json:
            schema:
              $ref: "#/components/schemas/RunEffectInput"
        required: true
      responses:
        "200":
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/RunEffectCommand"
          description: It succeeded
        "202":
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/RunEffectCommand"
          description: It is stored and has not ended
        "4XX":
          $ref: "#/components/responses/Problem"
        default:
          $ref: "#/components/responses/Problem"
      summary: Run an effect from its start
      tags:
      - commands
  /api/v1/devices/{id}/actions/scan:
    post:
      description: "Drivers: nix."
      operationId: invokeScan
      parameters:
      - in: path
        name: id
        required: true
        schema:
          type: string
      - description: "How long to wait for an absent device, as an ISO 8601 duration\
          \ such as PT10M."
        in: query
        name: queueFor
        schema:
          type: string
      - description: "Sent again with the same input, it gives the first command."
        in: header
        name: Idempotency-Key
        schema:
          type: string
      - description: respond-async answers once the command is stored.
        in: header
        name: Prefer
        schema:
          type: string
      requestBody:
        content:
          application/json:
            schema:
              $ref: "#/components/schemas/ScanInput"
        required: false
      responses:
        "200":
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/ScanCommand"
          description: It succeeded
        "202":
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/ScanCommand"
          description: It is stored and has not ended
        "4XX":
          $ref: "#/components/responses/Problem"
        default:
          $ref: "#/components/responses/Problem"
      summary: List the Nix instruments in reach
      tags:
      - commands
  /api/v1/devices/{id}/actions/send-file:
    post:
      description: "Drivers: ax-visio."
      operationId: invokeSendFile
      parameters:
      - in: path
        name: id
        required: true
        schema:
          type: string
      - description: "How long to wait for an absent device, as an ISO 8601 duration\
          \ such as PT10M."
        in: query
        name: queueFor
        schema:
          type: string
      - description: "Sent again with the same input, it gives the first command."
        in: header
        name: Idempotency-Key
        schema:
          type: string
      - description: respond-async answers once the command is stored.
        in: header
        name: Prefer
        schema:
          type: string
      requestBody:
        content:
          application/json:
            schema:
              $ref: "#/components/schemas/SendFileInput"
        required: true
      responses:
        "200":
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/SendFileCommand"
          description: It succeeded
        "202":
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/SendFileCommand"
          description: It is stored and has not ended
        "4XX":
          $ref: "#/components/responses/Problem"
        default:
          $ref: "#/components/responses/Problem"
      summary: Upload a recording to the device
      tags:
      - commands
  /api/v1/devices/{id}/actions/set-label:
    post:
      description: "Drivers: blackvue-exam."
      operationId: invokeSetLabel
      parameters:
      - in: path
        name: id
        required: true
        schema:
          type: string
      - description: "How long to wait for an absent device, as an ISO 8601 duration\
          \ such as PT10M."
        in: query
        name: queueFor
        schema:
          type: string
      - description: "Sent again with the same input, it gives the first command."
        in: header
        name: Idempotency-Key
        schema:
          type: string
      - description: respond-async answers once the command is stored.
        in: header
        name: Prefer
        schema:
          type: string
      requestBody:
        content:
          application/json:
            schema:
              $ref: "#/components/schemas/SetLabelInput"
        required: true
      responses:
        "200":
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/SetLabelCommand"
          description: It succeeded
        "202":
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/SetLabelCommand"
          description: It is stored and has not ended
        "4XX":
          $ref: "#/components/responses/Problem"
        default:
          $ref: "#/components/responses/Problem"
      summary: Set the label stamped onto recordings
      tags:
      - commands
  /api/v1/devices/{id}/actions/set-variable:
    post:
      description: "Drivers: nad."
      operationId: invokeSetVariable
      parameters:
      - in: path
        name: id
        required: true
        schema:
          type: string
      - description: "How long to wait for an absent device, as an ISO 8601 duration\
          \ such as PT10M."
        in: query
        name: queueFor
        schema:
          type: string
      - description: "Sent again with the same input, it gives the first command."
        in: header
        name: Idempotency-Key
        schema:
          type: string
      - description: respond-async answers once the command is stored.
        in: header
        name: Prefer
        schema:
          type: string
      requestBody:
        content:
          application/json:
            schema:
              $ref: "#/components/schemas/SetVariableInput"
        required: true
      responses:
        "200":
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/SetVariableCommand"
          description: It succeeded
        "202":
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/SetVariableCommand"
          description: It is stored and has not ended
        "4XX":
          $ref: "#/components/responses/Problem"
        default:
          $ref: "#/components/responses/Problem"
      summary: Write any variable
      tags:
      - commands
  /api/v1/devices/{id}/actions/set-zone:
    post:
      description: "Drivers: nad."
      operationId: invokeSetZone
      parameters:
      - in: path
        name: id
        required: true
        schema:
          type: string
      - description: "How long to wait for an absent device, as an ISO 8601 duration\
          \ such as PT10M."
        in: query
        name: queueFor
        schema:
          type: string
      - description: "Sent again with the same input, it gives the first command."
        in: header
        name: Idempotency-Key
        schema:
          type: string
      - description: respond-async answers once the command is stored.
        in: header
        name: Prefer
        schema:
          type: string
      requestBody:
        content:
          application/json:
            schema:
              $ref: "#/components/schemas/SetZoneInput"
        required: true
      responses:
        "200":
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/SetZoneCommand"
          description: It succeeded
        "202":
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/SetZoneCommand"
          description: It is stored and has not ended
        "4XX":
          $ref: "#/components/responses/Problem"
        default:
          $ref: "#/components/responses/Problem"
      summary: Control a zone besides the main one
      tags:
      - commands
  /api/v1/devices/{id}/actions/start-recording:
    post:
      description: "Drivers: blackvue-exam."
      operationId: invokeStartRecording
      parameters:
      - in: path
        name: id
        required: true
        schema:
          type: string
      - description: "How long to wait for an absent device, as an ISO 8601 duration\
          \ such as PT10M."
        in: query
        name: queueFor
        schema:
          type: string
      - description: "Sent again with the same input, it gives the first command."
        in: header
        name: Idempotency-Key
        schema:
          type: string
      - description: respond-async answers once the command is stored.
        in: header
        name: Prefer
        schema:
          type: string
      requestBody:
        content:
          application/json:
            schema:
              $ref: "#/components/schemas/StartRecordingInput"
        required: false
      responses:
        "200":
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/StartRecordingCommand"
          description: It succeeded
        "202":
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/StartRecordingCommand"
          description: It is stored and has not ended
        "4XX":
          $ref: "#/components/responses/Problem"
        default:
          $ref: "#/components/responses/Problem"
      summary: Start recording
      tags:
      - commands
  /api/v1/devices/{id}/actions/step-variable:
    post:
      description: "Drivers: nad."
      operationId: invokeStepVariable
      parameters:
      - in: path
        name: id
        required: true
        schema:
          type: string
      - description: "How long to wait for an absent device, as an ISO 8601 duration\
          \ such as PT10M."
        in: query
        name: queueFor
        schema:
          type: string
      - description: "Sent again with the same input, it gives the first command."
        in: header
        name: Idempotency-Key
        schema:
          type: string
      - description: respond-async answers once the command is stored.
        in: header
        name: Prefer
        schema:
          type: string
      requestBody:
        content:
          application/json:
            schema:
              $ref: "#/components/schemas/StepVariableInput"
        required: true
      responses:
        "200":
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/StepVariableCommand"
          description: It succeeded
        "202":
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/StepVariableCommand"
          description: It is stored and has not ended
        "4XX":
          $ref: "#/components/responses/Problem"
        default:
          $ref: "#/components/responses/Problem"
      summary: Step or toggle any variable
      tags:
      - commands
  /api/v1/devices/{id}/actions/step-volume:
    post:
      description: "Drivers: nad, nad-d7050."
      operationId: invokeStepVolume
      parameters:
      - in: path
        name: id
        required: true
        schema:
          type: string
      - description: "How long to wait for an absent device, as an ISO 8601 duration\
          \ such as PT10M."
        in: query
        name: queueFor
        schema:
          type: string
      - description: "Sent again with the same input, it gives the first command."
        in: header
        name: Idempotency-Key
        schema:
          type: string
      - description: respond-async answers once the command is stored.
        in: header
        name: Prefer
        schema:
          type: string
      requestBody:
        content:
          application/json:
            schema:
              $ref: "#/components/schemas/StepVolumeInput"
        required: true
      responses:
        "200":
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/StepVolumeCommand"
          description: It succeeded
        "202":
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/StepVolumeCommand"
          description: It is stored and has not ended
        "4XX":
          $ref: "#/components/responses/Problem"
        default:
          $ref: "#/components/responses/Problem"
      summary: Change the volume by one step
      tags:
      - commands
  /api/v1/devices/{id}/actions/stop:
    post:
      description: "Drivers: bhaptics, bhaptics-player, force-feedback, skinetic."
      operationId: invokeStop
      parameters:
      - in: path
        name: id
        required: true
        schema:
          type: string
      - description: "How long to wait for an absent device, as an ISO 8601 duration\
          \ such as PT10M."
        in: query
        name: queueFor
        schema:
          type: string
      - description: "Sent again with the same input, it gives the first command."
        in: header
        name: Idempotency-Key
        schema:
          type: string
      - description: respond-async answers once the command is stored.
        in: header
        name: Prefer
        schema:
          type: string
      requestBody:
        content:
          application/json:
            schema:
              $ref: "#/components/schemas/StopInput"
        required: false
      responses:
        "200":
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/StopCommand"
          description: It succeeded
        "202":
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/StopCommand"
          description: It is stored and has not ended
        "4XX":
          $ref: "#/components/responses/Problem"
        default:
          $ref: "#/components/responses/Problem"
      summary: Stop playbacks
      tags:
      - commands
  /api/v1/devices/{id}/actions/stop-effect:
    post:
      description: "Drivers: force-feedback."
      operationId: invokeStopEffect
      parameters:
      - in: path
        name: id
        required: true
        schema:
          type: string
      - description: "How long to wait for an absent device, as an ISO 8601 duration\
          \ such as PT10M."
        in: query
        name: queueFor
        schema:
          type: string
      - description: "Sent again with the same input, it gives the first command."
        in: header
        name: Idempotency-Key
        schema:
          type: string
      - description: respond-async answers once the command is stored.
        in: header
        name: Prefer
        schema:
          type: string
      requestBody:
        content:
          application/json:
            schema:
              $ref: "#/components/schemas/StopEffectInput"
        required: false
      responses:
        "200":
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/StopEffectCommand"
          description: It succeeded
        "202":
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/StopEffectCommand"
          description: It is stored and has not ended
        "4XX":
          $ref: "#/components/responses/Problem"
        default:
          $ref: "#/components/responses/Problem"
      summary: "Stop one effect, or all and the simple rumble"
      tags:
      - commands
  /api/v1/devices/{id}/actions/stop-recording:
    post:
      description: "Drivers: blackvue-exam."
      operationId: invokeStopRecording
      parameters:
      - in: path
        name: id
        required: true
        schema:
          type: string
      - description: "How long to wait for an absent device, as an ISO 8601 duration\
          \ such as PT10M."
        in: query
        name: queueFor
        schema:
          type: string
      - description: "Sent again with the same input, it gives the first command."
        in: header
        name: Idempotency-Key
        schema:
          type: string
      - description: respond-async answers once the command is stored.
        in: header
        name: Prefer
        schema:
          type: string
      requestBody:
        content:
          application/json:
            schema:
              $ref: "#/components/schemas/StopRecordingInput"
        required: false
      responses:
        "200":
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/StopRecordingCommand"
          description: It succeeded
        "202":
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/StopRecordingCommand"
          description: It is stored and has not ended
        "4XX":
          $ref: "#/components/responses/Problem"
        default:
          $ref: "#/components/responses/Problem"
      summary: Stop recording
      tags:
      - commands
  /api/v1/devices/{id}/actions/stop-rumble:
    post:
      description: "Drivers: force-feedback."
      operationId: invokeStopRumble
      parameters:
      - in: path
        name: id
        required: true
        schema:
          type: string
      - description: "How long to wait for an absent device, as an ISO 8601 duration\
          \ such as PT10M."
        in: query
        name: queueFor
        schema:
          type: string
      - description: "Sent again with the same input, it gives the first command."
        in: header
        name: Idempotency-Key
        schema:
          type: string
      - description: respond-async answers once the command is stored.
        in: header
        name: Prefer
        schema:
          type: string
      requestBody:
        content:
          application/json:
            schema:
              $ref: "#/components/schemas/StopRumbleInput"
        required: false
      responses:
        "200":
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/StopRumbleCommand"
          description: It succeeded
        "202":
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/StopRumbleCommand"
          description: It is stored and has not ended
        "4XX":
          $ref: "#/components/responses/Problem"
        default:
          $ref: "#/components/responses/Problem"
      summary: Stop the simple rumble
      tags:
      - commands
  /api/v1/devices/{id}/actions/swap-side:
    post:
      description: "Drivers: bhaptics."
      operationId: invokeSwapSide
      parameters:
      - in: path
        name: id
        required: true
        schema:
          type: string
      - description: "How long to wait for an absent device, as an ISO 8601 duration\
          \ such as PT10M."
        in: query
        name: queueFor
        schema:
          type: string
      - description: "Sent again with the same input, it gives the first command."
        in: header
        name: Idempotency-Key
        schema:
          type: string
      - description: respond-async answers once the command is stored.
        in: header
        name: Prefer
        schema:
          type: string
      requestBody:
        content:
          application/json:
            schema:
              $ref: "#/components/schemas/SwapSideInput"
        required: false
      responses:
        "200":
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/SwapSideCommand"
          description: It succeeded
        "202":
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/SwapSideCommand"
          description: It is stored and has not ended
        "4XX":
          $ref: "#/components/responses/Problem"
        default:
          $ref: "#/components/responses/Problem"
      summary: Treat it as worn on the other side
      tags:
      - commands
  /api/v1/devices/{id}/actions/sync-clips:
    post:
      description: "Drivers: ax-visio, blackvue."
      operationId: invokeSyncClips
      parameters:
      - in: path
        name: id
        required: true
        schema:
          type: string
      - description: "How long to wait for an absent device, as an ISO 8601 duration\
          \ such as PT10M."
        in: query
        name: queueFor
        schema:
          type: string
      - description: "Sent again with the same input, it gives the first command."
        in: header
        name: Idempotency-Key
        schema:
          type: string
      - description: respond-async answers once the command is stored.
        in: header
        name: Prefer
        schema:
          type: string
      requestBody:
        content:
          application/json:
            schema:
              $ref: "#/components/schemas/SyncClipsInput"
        required: false
      responses:
        "200":
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/SyncClipsCommand"
          description: It succeeded
        "202":
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/SyncClipsCommand"
          description: It is stored and has not ended
        "4XX":
          $ref: "#/components/responses/Problem"
        default:
          $ref: "#/components/responses/Problem"
      summary: "Start copying the clips that the archive lacks, and answer at once"
      tags:
      - commands
  /api/v1/devices/{id}/actions/test-leds:
    post:
      description: "Drivers: nix."
      operationId: invokeTestLeds
      parameters:
      - in: path
        name: id
        required: true
        schema:
          type: string
      - description: "How long to wait for an absent device, as an ISO 8601 duration\
          \ such as PT10M."
        in: query
        name: queueFor
        schema:
          type: string
      - description: "Sent again with the same input, it gives the first command."
        in: header
        name: Idempotency-Key
        schema:
          type: string
      - description: respond-async answers once the command is stored.
        in: header
        name: Prefer
        schema:
          type: string
      requestBody:
        content:
          application/json:
            schema:
              $ref: "#/components/schemas/TestLedsInput"
        required: false
      responses:
        "200":
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/TestLedsCommand"
          description: It succeeded
        "202":
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/TestLedsCommand"
          description: It is stored and has not ended
        "4XX":
          $ref: "#/components/responses/Problem"
        default:
          $ref: "#/components/responses/Problem"
      summary: Run the instrument's LED test
      tags:
      - commands
  /api/v1/devices/{id}/actions/update-effect:
    post:
      description: "Drivers: force-feedback."
      operationId: invokeUpdateEffect
      parameters:
      - in: path
        name: id
        required: true
        schema:
          type: string
      - description: "How long to wait for an absent device, as an ISO 8601 duration\
          \ such as PT10M."
        in: query
        name: queueFor
        schema:
          type: string
      - description: "Sent again with the same input, it gives the first command."
        in: header
        name: Idempotency-Key
        schema:
          type: string
      - description: respond-async answers once the command is stored.
        in: header
        name: Prefer
        schema:
          type: string
      requestBody:
        content:
          application/json:
            schema:
              $ref: "#/components/schemas/UpdateEffectInput"
        required: true
      responses:
        "200":
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/UpdateEffectCommand"
          description: It succeeded
        "202":
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/UpdateEffectCommand"
          description: It is stored and has not ended
        "4XX":
          $ref: "#/components/responses/Problem"
        default:
          $ref: "#/components/responses/Problem"
      summary: "Change an effect, also while it plays"
      tags:
      - commands
  /api/v1/devices/{id}/actions/upload-effect:
    post:
      description: "Drivers: force-feedback."
      operationId: invokeUploadEffect
      parameters:
      - in: path
        name: id
        required: true
        schema:
          type: string
      - description: "How long to wait for an absent device, as an ISO 8601 duration\
          \ such as PT10M."
        in: query
        name: queueFor
        schema:
          type: string
      - description: "Sent again with the same input, it gives the first command."
        in: header
        name: Idempotency-Key
        schema:
          type: string
      - description: respond-async answers once the command is stored.
        in: header
        name: Prefer
        schema:
          type: string
      requestBody:
        content:
          application/json:
            schema:
              $ref: "#/components/schemas/UploadEffectInput"
        required: true
      responses:
        "200":
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/UploadEffectCommand"
          description: It succeeded
        "202":
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/UploadEffectCommand"
          description: It is stored and has not ended
        "4XX":
          $ref: "#/components/responses/Problem"
        default:
          $ref: "#/components/responses/Problem"
      summary: "Create or replace an effect, without running it"
      tags:
      - commands
  /api/v1/devices/{id}/actions/use-context:
    post:
      description: "Drivers: ax-visio."
      operationId: invokeUseContext
      parameters:
      - in: path
        name: id
        required: true
        schema:
          type: string
      - description: "How long to wait for an absent device, as an ISO 8601 duration\
          \ such as PT10M."
        in: query
        name: queueFor
        schema:
          type: string
      - description: "Sent again with the same input, it gives the first command."
        in: header
        name: Idempotency-Key
        schema:
          type: string
      - description: respond-async answers once the command is stored.
        in: header
        name: Prefer
        schema:
          type: string
      requestBody:
        content:
          application/json:
            schema:
              $ref: "#/components/schemas/UseContextInput"
        required: true
      responses:
        "200":
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/UseContextCommand"
          description: It succeeded
        "202":
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/UseContextCommand"
          description: It is stored and has not ended
        "4XX":
          $ref: "#/components/responses/Problem"
        default:
          $ref: "#/components/responses/Problem"
      summary: Use a context until it is released
      tags:
      - commands
  /api/v1/devices/{id}/actions/{action}:
    post:
      operationId: invokeAction
      parameters:
      - in: path
        name: id
        required: true
        schema:
          type: string
      - in: path
        name: action
        required: true
        schema:
          type: string
      - description: "How long to wait for an absent device, as an ISO 8601 duration\
          \ such as PT10M."
        in: query
        name: queueFor
        schema:
          type: string
      - description: "Sent again with the same input, it gives the first command."
        in: header
        name: Idempotency-Key
        schema:
          type: string
      - description: respond-async answers once the command is stored.
        in: header
        name: Prefer
        schema:
          type: string
      requestBody:
        content:
          application/json:
            schema:
              type: object
              description: Any JSON value.
      responses:
        "200":
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/Command"
          description: It succeeded
        "202":
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/Command"
          description: It is stored and has not ended
        "4XX":
          $ref: "#/components/responses/Problem"
        default:
          $ref: "#/components/responses/Problem"
      summary: Run any action; the body is its input
      tags:
      - commands
  /api/v1/devices/{id}/clips:
    get:
      operationId: listClips
      parameters:
      - in: path
        name: id
        required: true
        schema:
          type: string
      - description: Only those that began at this time or later.
        in: query
        name: from
        required: false
        schema:
          type: string
      - description: Only those that began before this time.
        in: query
        name: to
        required: false
        schema:
          type: string
      - description: "Only these types, such as impact."
        in: query
        name: type
        required: false
        schema:
          type: array
          items:
            type: string
      - description: "Only these lenses, such as front."
        in: query
        name: direction
        required: false
        schema:
          type: array
          items:
            type: string
      - description: "Only those of which the gateway has a copy (true), or none (false)."
        in: query
        name: archived
        required: false
        schema:
          type: string
      - description: "Which come first: oldest, the default, or newest."
        in: query
        name: order
        required: false
        schema:
          type: string
      - description: "The most items on a page, from 1 to 1000."
        in: query
        name: limit
        required: false
        schema:
          type: integer
          format: int32
      - description: "The next of the page before, or an event's id."
        in: query
        name: after
        required: false
        schema:
          type: string
      responses:
        "200":
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/ClipPage"
          description: OK
        "4XX":
          $ref: "#/components/responses/Problem"
        default:
          $ref: "#/components/responses/Problem"
      summary: List the clips on a device in the order of their times
      tags:
      - clips
  /api/v1/devices/{id}/clips/{name}/thumbnail.jpg:
    get:
      operationId: getClipThumbnail
      parameters:
      - in: path
        name: id
        required: true
        schema:
          type: string
      - in: path
        name: name
        required: true
        schema:
          type: string
      responses:
        "200":
          content:
            image/jpeg:
              schema:
                type: string
                format: binary
          description: A JPEG picture
        "4XX":
          $ref: "#/components/responses/Problem"
        default:
          $ref: "#/components/responses/Problem"
      security:
      - bearer: []
      - query: []
      summary: Get a clip's thumbnail from the device
      tags:
      - clips
  /api/v1/devices/{id}/description:
    get:
      operationId: getDescription
      parameters:
      - in: path
        name: id
        required: true
        schema:
          type: string
      responses:
        "200":
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/Driver"
          description: OK
        "4XX":
          $ref: "#/components/responses/Problem"
        default:
          $ref: "#/components/responses/Problem"
      summary: "Describe a device's settings, actions, properties and events"
      tags:
      - devices
  /api/v1/devices/{id}/pairing:
    post:
      operationId: pairDevice
      parameters:
      - in: path
        name: id
        required: true
        schema:
          type: string
      requestBody:
        content:
          application/json:
            schema:
              $ref: "#/components/schemas/Pairing"
        required: true
      responses:
        "204":
          description: No Content
        "4XX":
          $ref: "#/components/responses/Problem"
        default:
          $ref: "#/components/responses/Problem"
      summary: Give the PIN to a device whose status code is pin-required
      tags:
      - devices
  /api/v1/devices/{id}/properties/autocentre:
    put:
      description: "Drivers: force-feedback."
      operationId: setAutocentre
      parameters:
      - in: path
        name: id
        required: true
        schema:
          type: string
      - description: "How long to wait for an absent device, as an ISO 8601 duration\
          \ such as PT10M."
        in: query
        name: queueFor
        schema:
          type: string
      - description: "Sent again with the same input, it gives the first command."
        in: header
        name: Idempotency-Key
        schema:
          type: string
      - description: respond-async answers once the command is stored.
        in: header
        name: Prefer
        schema:
          type: string
      requestBody:
        content:
          application/json:
            schema:
              $ref: "#/components/schemas/AutocentreValue"
        required: true
      responses:
        "200":
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/Command"
          description: It succeeded
        "202":
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/Command"
          description: It is stored and has not ended
        "4XX":
          $ref: "#/components/responses/Problem"
        default:
          $ref: "#/components/responses/Problem"
      summary: "The pull to the middle, from 0 to 100 percent of maxGain"
      tags:
      - commands
  /api/v1/devices/{id}/properties/boost:
    put:
      description: "Drivers: bhaptics, bhaptics-player, force-feedback, skinetic."
      operationId: setBoost
      parameters:
      - in: path
        name: id
        required: true
        schema:
          type: string
      - description: "How long to wait for an absent device, as an ISO 8601 duration\
          \ such as PT10M."
        in: query
        name: queueFor
        schema:
          type: string
      - description: "Sent again with the same input, it gives the first command."
        in: header
        name: Idempotency-Key
        schema:
          type: string
      - description: respond-async answers once the command is stored.
        in: header
        name: Prefer
        schema:
          type: string
      requestBody:
        content:
          application/json:
            schema:
              $ref: "#/components/schemas/BoostValue"
        required: true
      responses:
        "200":
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/Command"
          description: It succeeded
        "202":
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/Command"
          description: It is stored and has not ended
        "4XX":
          $ref: "#/components/responses/Problem"
        default:
          $ref: "#/components/responses/Problem"
      summary: "Lifts weak levels, from 0 to 100"
      tags:
      - commands
  /api/v1/devices/{id}/properties/calibrationMaxDelta:
    put:
      description: "Drivers: nix."
      operationId: setCalibrationMaxDelta
      parameters:
      - in: path
        name: id
        required: true
        schema:
          type: string
      - description: "How long to wait for an absent device, as an ISO 8601 duration\
          \ such as PT10M."
        in: query
        name: queueFor
        schema:
          type: string
      - description: "Sent again with the same input, it gives the first command."
        in: header
        name: Idempotency-Key
        schema:
          type: string
      - description: respond-async answers once the command is stored.
        in: header
        name: Prefer
        schema:
          type: string
      requestBody:
        content:
          application/json:
            schema:
              $ref: "#/components/schemas/CalibrationMaxDeltaValue"
        required: true
      responses:
        "200":
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/Command"
          description: It succeeded
        "202":
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/Command"
          description: It is stored and has not ended
        "4XX":
          $ref: "#/components/responses/Problem"
        default:
          $ref: "#/components/responses/Problem"
      summary: The ΔE from the tile at which calibration fails; the vendor advises
        against changing it
      tags:
      - commands
  /api/v1/devices/{id}/properties/fieldCalibration:
    put:
      description: "Drivers: cr30, nix."
      operationId: setFieldCalibration
      parameters:
      - in: path
        name: id
        required: true
        schema:
          type: string
      - description: "How long to wait for an absent device, as an ISO 8601 duration\
          \ such as PT10M."
        in: query
        name: queueFor
        schema:
          type: string
      - description: "Sent again with the same input, it gives the first command."
        in: header
        name: Idempotency-Key
        schema:
          type: string
      - description: respond-async answers once the command is stored.
        in: header
        name: Prefer
        schema:
          type: string
      requestBody:
        content:
          application/json:
            schema:
              $ref: "#/components/schemas/FieldCalibrationValue"
        required: true
      responses:
        "200":
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/Command"
          description: It succeeded
        "202":
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/Command"
          description: It is stored and has not ended
        "4XX":
          $ref: "#/components/responses/Problem"
        default:
          $ref: "#/components/responses/Problem"
      summary: Whether the field calibration is applied
      tags:
      - commands
  /api/v1/devices/{id}/properties/gain:
    put:
      description: "Drivers: force-feedback."
      operationId: setGain
      parameters:
      - in: path
        name: id
        required: true
        schema:
          type: string
      - description: "How long to wait for an absent device, as an ISO 8601 duration\
          \ such as PT10M."
        in: query
        name: queueFor
        schema:
          type: string
      - description: "Sent again with the same input, it gives the first command."
        in: header
        name: Idempotency-Key
        schema:
          type: string
      - description: respond-async answers once the command is stored.
        in: header
        name: Prefer
        schema:
          type: string
      requestBody:
        content:
          application/json:
            schema:
              $ref: "#/components/schemas/GainValue"
        required: true
      responses:
        "200":
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/Command"
          description: It succeeded
        "202":
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/Command"
          description: It is stored and has not ended
        "4XX":
          $ref: "#/components/responses/Problem"
        default:
          $ref: "#/components/responses/Problem"
      summary: "The strength of all forces, from 0 to 100 percent of maxGain"
      tags:
      - commands
  /api/v1/devices/{id}/properties/hapticFeedback:
    put:
      description: "Drivers: cr30, nix."
      operationId: setHapticFeedback
      parameters:
      - in: path
        name: id
        required: true
        schema:
          type: string
      - description: "How long to wait for an absent device, as an ISO 8601 duration\
          \ such as PT10M."
        in: query
        name: queueFor
        schema:
          type: string
      - description: "Sent again with the same input, it gives the first command."
        in: header
        name: Idempotency-Key
        schema:
          type: string
      - description: respond-async answers once the command is stored.
        in: header
        name: Prefer
        schema:
          type: string
      requestBody:
        content:
          application/json:
            schema:
              $ref: "#/components/schemas/HapticFeedbackValue"
        required: true
      responses:
        "200":
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/Command"
          description: It succeeded
        "202":
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/Command"
          description: It is stored and has not ended
        "4XX":
          $ref: "#/components/responses/Problem"
        default:
          $ref: "#/components/responses/Problem"
      summary: Whether it buzzes
      tags:
      - commands
  /api/v1/devices/{id}/properties/lens:
    put:
      description: "Drivers: blackvue."
      operationId: setLens
      parameters:
      - in: path
        name: id
        required: true
        schema:
          type: string
      - description: "How long to wait for an absent device, as an ISO 8601 duration\
          \ such as PT10M."
        in: query
        name: queueFor
        schema:
          type: string
      - description: "Sent again with the same input, it gives the first command."
        in: header
        name: Idempotency-Key
        schema:
          type: string
      - description: respond-async answers once the command is stored.
        in: header
        name: Prefer
        schema:
          type: string
      requestBody:
        content:
          application/json:
            schema:
              $ref: "#/components/schemas/LensValue"
        required: true
      responses:
        "200":
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/Command"
          description: It succeeded
        "202":
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/Command"
          description: It is stored and has not ended
        "4XX":
          $ref: "#/components/responses/Problem"
        default:
          $ref: "#/components/responses/Problem"
      summary: "The lens of the live picture, for all viewers"
      tags:
      - commands
  /api/v1/devices/{id}/properties/mute:
    put:
      description: "Drivers: nad, nad-d7050."
      operationId: setMute
      parameters:
      - in: path
        name: id
        required: true
        schema:
          type: string
      - description: "How long to wait for an absent device, as an ISO 8601 duration\
          \ such as PT10M."
        in: query
        name: queueFor
        schema:
          type: string
      - description: "Sent again with the same input, it gives the first command."
        in: header
        name: Idempotency-Key
        schema:
          type: string
      - description: respond-async answers once the command is stored.
        in: header
        name: Prefer
        schema:
          type: string
      requestBody:
        content:
          application/json:
            schema:
              $ref: "#/components/schemas/MuteValue"
        required: true
      responses:
        "200":
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/Command"
          description: It succeeded
        "202":
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/Command"
          description: It is stored and has not ended
        "4XX":
          $ref: "#/components/responses/Problem"
        default:
          $ref: "#/components/responses/Problem"
      summary: Whether it is muted
      tags:
      - commands
  /api/v1/devices/{id}/properties/power:
    put:
      description: "Drivers: nad, nad-d7050."
      operationId: setPower
      parameters:
      - in: path
        name: id
        required: true
        schema:
          type: string
      - description: "How long to wait for an absent device, as an ISO 8601 duration\
          \ such as PT10M."
        in: query
        name: queueFor
        schema:
          type: string
      - description: "Sent again with the same input, it gives the first command."
        in: header
        name: Idempotency-Key
        schema:
          type: string
      - description: respond-async answers once the command is stored.
        in: header
        name: Prefer
        schema:
          type: string
      requestBody:
        content:
          application/json:
            schema:
              $ref: "#/components/schemas/PowerValue"
        required: true
      responses:
        "200":
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/Command"
          description: It succeeded
        "202":
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/Command"
          description: It is stored and has not ended
        "4XX":
          $ref: "#/components/responses/Problem"
        default:
          $ref: "#/components/responses/Problem"
      summary: "Whether it is on, and not in standby"
      tags:
      - commands
  /api/v1/devices/{id}/properties/rgbFeedback:
    put:
      description: "Drivers: cr30, nix."
      operationId: setRgbFeedback
      parameters:
      - in: path
        name: id
        required: true
        schema:
          type: string
      - description: "How long to wait for an absent device, as an ISO 8601 duration\
          \ such as PT10M."
        in: query
        name: queueFor
        schema:
          type: string
      - description: "Sent again with the same input, it gives the first command."
        in: header
        name: Idempotency-Key
        schema:
          type: string
      - description: respond-async answers once the command is stored.
        in: header
        name: Prefer
        schema:
          type: string
      requestBody:
        content:
          application/json:
            schema:
              $ref: "#/components/schemas/RgbFeedbackValue"
        required: true
      responses:
        "200":
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/Command"
          description: It succeeded
        "202":
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/Command"
          description: It is stored and has not ended
        "4XX":
          $ref: "#/components/responses/Problem"
        default:
          $ref: "#/components/responses/Problem"
      summary: Whether it lights up
      tags:
      - commands
  /api/v1/devices/{id}/properties/source:
    put:
      description: "Drivers: nad, nad-d7050."
      operationId: setSource
      parameters:
      - in: path
        name: id
        required: true
        schema:
          type: string
      - description: "How long to wait for an absent device, as an ISO 8601 duration\
          \ such as PT10M."
        in: query
        name: queueFor
        schema:
          type: string
      - description: "Sent again with the same input, it gives the first command."
        in: header
        name: Idempotency-Key
        schema:
          type: string
      - description: respond-async answers once the command is stored.
        in: header
        name: Prefer
        schema:
          type: string
      requestBody:
        content:
          application/json:
            schema:
              $ref: "#/components/schemas/SourceValue"
        required: true
      responses:
        "200":
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/Command"
          description: It succeeded
        "202":
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/Command"
          description: It is stored and has not ended
        "4XX":
          $ref: "#/components/responses/Problem"
        default:
          $ref: "#/components/responses/Problem"
      summary: The id of the selected input; a write may give its name
      tags:
      - commands
  /api/v1/devices/{id}/properties/temperatureCompensation:
    put:
      description: "Drivers: cr30, nix."
      operationId: setTemperatureCompensation
      parameters:
      - in: path
        name: id
        required: true
        schema:
          type: string
      - description: "How long to wait for an absent device, as an ISO 8601 duration\
          \ such as PT10M."
        in: query
        name: queueFor
        schema:
          type: string
      - description: "Sent again with the same input, it gives the first command."
        in: header
        name: Idempotency-Key
        schema:
          type: string
      - description: respond-async answers once the command is stored.
        in: header
        name: Prefer
        schema:
          type: string
      requestBody:
        content:
          application/json:
            schema:
              $ref: "#/components/schemas/TemperatureCompensationValue"
        required: true
      responses:
        "200":
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/Command"
          description: It succeeded
        "202":
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/Command"
          description: It is stored and has not ended
        "4XX":
          $ref: "#/components/responses/Problem"
        default:
          $ref: "#/components/responses/Problem"
      summary: Whether readings are corrected for temperature
      tags:
      - commands
  /api/v1/devices/{id}/properties/volume:
    put:
      description: "Drivers: nad, nad-d7050."
      operationId: setVolume
      parameters:
      - in: path
        name: id
        required: true
        schema:
          type: string
      - description: "How long to wait for an absent device, as an ISO 8601 duration\
          \ such as PT10M."
        in: query
        name: queueFor
        schema:
          type: string
      - description: "Sent again with the same input, it gives the first command."
        in: header
        name: Idempotency-Key
        schema:
          type: string
      - description: respond-async answers once the command is stored.
        in: header
        name: Prefer
        schema:
          type: string
      requestBody:
        content:
          application/json:
            schema:
              $ref: "#/components/schemas/VolumeValue"
        required: true
      responses:
        "200":
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/Command"
          description: It succeeded
        "202":
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/Command"
          description: It is stored and has not ended
        "4XX":
          $ref: "#/components/responses/Problem"
        default:
          $ref: "#/components/responses/Problem"
      summary: In dB; a write above maxVolume is refused
      tags:
      - commands
  /api/v1/devices/{id}/properties/{name}:
    put:
      operationId: setProperty
      parameters:
      - in: path
        name: id
        required: true
        schema:
          type: string
      - in: path
        name: name
        required: true
        schema:
          type: string
      - description: "How long to wait for an absent device, as an ISO 8601 duration\
          \ such as PT10M."
        in: query
        name: queueFor
        schema:
          type: string
      - description: "Sent again with the same input, it gives the first command."
        in: header
        name: Idempotency-Key
        schema:
          type: string
      - description: respond-async answers once the command is stored.
        in: header
        name: Prefer
        schema:
          type: string
      requestBody:
        content:
          application/json:
            schema:
              description: Any JSON value.
        required: true
      responses:
        "200":
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/Command"
          description: It succeeded
        "202":
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/Command"
          description: It is stored and has not ended
        "4XX":
          $ref: "#/components/responses/Problem"
        default:
          $ref: "#/components/responses/Problem"
      summary: Write any property; the body is its value
      tags:
      - commands
  /api/v1/devices/{id}/release:
    post:
      operationId: releaseDevice
      parameters:
      - in: path
        name: id
        required: true
        schema:
          type: string
      responses:
        "200":
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/Device"
          description: OK
        "4XX":
          $ref: "#/components/responses/Problem"
        default:
          $ref: "#/components/responses/Problem"
      summary: "Disconnect, so that the device's own app can connect"
      tags:
      - devices
  /api/v1/devices/{id}/resume:
    post:
      operationId: resumeDevice
      parameters:
      - in: path
        name: id
        required: true
        schema:
          type: string
      responses:
        "200":
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/Device"
          description: OK
        "4XX":
          $ref: "#/components/responses/Problem"
        default:
          $ref: "#/components/responses/Problem"
      summary: Connect to a released device again
      tags:
      - devices
  /api/v1/devices/{id}/snapshot.jpg:
    get:
      operationId: getSnapshot
      parameters:
      - in: path
        name: id
        required: true
        schema:
          type: string
      responses:
        "200":
          content:
            image/jpeg:
              schema:
                type: string
                format: binary
          description: A JPEG picture
        "4XX":
          $ref: "#/components/responses/Problem"
        default:
          $ref: "#/components/responses/Problem"
      security:
      - bearer: []
      - query: []
      summary: Take a fresh picture
      tags:
      - video
  /api/v1/devices/{id}/sync:
    delete:
      operationId: deleteSync
      parameters:
      - in: path
        name: id
        required: true
        schema:
          type: string
      responses:
        "200":
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/SyncStatus"
          description: OK
        "4XX":
          $ref: "#/components/responses/Problem"
        default:
          $ref: "#/components/responses/Problem"
      summary: "Cancel a device's sync, while the device is away too"
      tags:
      - clips
    get:
      operationId: getSync
      parameters:
      - in: path
        name: id
        required: true
        schema:
          type: string
      responses:
        "200":
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/SyncStatus"
          description: OK
        "4XX":
          $ref: "#/components/responses/Problem"
        default:
          $ref: "#/components/responses/Problem"
      summary: "Read how far a device's sync is, or how its last one ended"
      tags:
      - clips
  /api/v1/devices/{id}/trace:
    get:
      operationId: getTrace
      parameters:
      - in: path
        name: id
        required: true
        schema:
          type: string
      - description: "The most items on a page, from 1 to 1000."
        in: query
        name: limit
        required: false
        schema:
          type: integer
          format: int32
      - description: "The next of the page before, or an event's id."
        in: query
        name: after
        required: false
        schema:
          type: string
      responses:
        "200":
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/TraceEntryPage"
          description: OK
        "4XX":
          $ref: "#/components/responses/Problem"
        default:
          $ref: "#/components/responses/Problem"
      summary: "Read the recent bytes on the wire, oldest first and without secrets"
      tags:
      - devices
  /api/v1/devices/{id}/video.mjpeg:
    get:
      description: "The reply begins with the first picture, and stays open while\
        \ the camera reconnects."
      operationId: getVideo
      parameters:
      - in: path
        name: id
        required: true
        schema:
          type: string
      - description: At most this many pictures a second.
        in: query
        name: fps
        required: false
        schema:
          type: number
          format: double
      responses:
        "200":
          content:
            multipart/x-mixed-replace:
              schema:
                type: string
                format: binary
          description: An endless MJPEG stream
        "4XX":
          $ref: "#/components/responses/Problem"
        default:
          $ref: "#/components/responses/Problem"
      security:
      - bearer: []
      - query: []
      summary: Watch the live picture
      tags:
      - video
  /api/v1/discovery/scans:
    get:
      operationId: listScans
      parameters:
      - description: "The most items on a page, from 1 to 1000."
        in: query
        name: limit
        required: false
        schema:
          type: integer
          format: int32
      - description: "The next of the page before, or an event's id."
        in: query
        name: after
        required: false
        schema:
          type: string
      responses:
        "200":
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/ScanPage"
          description: OK
        "4XX":
          $ref: "#/components/responses/Problem"
        default:
          $ref: "#/components/responses/Problem"
      summary: "List the latest scans, newest first"
      tags:
      - discovery
    post:
      operationId: startScan
      requestBody:
        content:
          application/json:
            schema:
              $ref: "#/components/schemas/ScanRequest"
        required: true
      responses:
        "201":
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/Scan"
          description: It is running
        "4XX":
          $ref: "#/components/responses/Problem"
        default:
          $ref: "#/components/responses/Problem"
      summary: Start a scan
      tags:
      - discovery
  /api/v1/discovery/scans/{id}:
    delete:
      operationId: stopScan
      parameters:
      - in: path
        name: id
        required: true
        schema:
          type: string
      responses:
        "200":
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/Scan"
          description: OK
        "4XX":
          $ref: "#/components/responses/Problem"
        default:
          $ref: "#/components/responses/Problem"
      summary: Stop a scan; its results stay
      tags:
      - discovery
    get:
      operationId: getScan
      parameters:
      - in: path
        name: id
        required: true
        schema:
          type: string
      responses:
        "200":
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/Scan"
          description: OK
        "4XX":
          $ref: "#/components/responses/Problem"
        default:
          $ref: "#/components/responses/Problem"
      summary: Get a scan
      tags:
      - discovery
  /api/v1/discovery/scans/{id}/results:
    get:
      operationId: listScanResults
      parameters:
      - in: path
        name: id
        required: true
        schema:
          type: string
      - description: "The most items on a page, from 1 to 1000."
        in: query
        name: limit
        required: false
        schema:
          type: integer
          format: int32
      - description: "The next of the page before, or an event's id."
        in: query
        name: after
        required: false
        schema:
          type: string
      responses:
        "200":
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/ScanResultPage"
          description: OK
        "4XX":
          $ref: "#/components/responses/Problem"
        default:
          $ref: "#/components/responses/Problem"
      summary: List what a scan has found so far
      tags:
      - discovery
  /api/v1/drivers:
    get:
      operationId: listDrivers
      parameters:
      - description: "The most items on a page, from 1 to 1000."
        in: query
        name: limit
        required: false
        schema:
          type: integer
          format: int32
      - description: "The next of the page before, or an event's id."
        in: query
        name: after
        required: false
        schema:
          type: string
      responses:
        "200":
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/DriverPage"
          description: OK
        "4XX":
          $ref: "#/components/responses/Problem"
        default:
          $ref: "#/components/responses/Problem"
      summary: "List the drivers with their settings, actions, properties and events"
      tags:
      - drivers
  /api/v1/drivers/{id}:
    get:
      operationId: getDriver
      parameters:
      - in: path
        name: id
        required: true
        schema:
          type: string
      responses:
        "200":
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/Driver"
          description: OK
        "4XX":
          $ref: "#/components/responses/Problem"
        default:
          $ref: "#/components/responses/Problem"
      summary: Get a driver
      tags:
      - drivers
  /api/v1/events:
    get:
      description: "A page starts at the oldest event that is kept. With Accept: text/event-stream\
        \ the reply is a stream that starts now. Both resume from after; a stream's\
        \ Last-Event-ID header overrides it."
      operationId: listEvents
      parameters:
      - description: Only these devices.
        in: query
        name: device
        required: false
        schema:
          type: array
          items:
            type: string
      - description: Only events of these types.
        in: query
        name: type
        required: false
        schema:
          type: array
          items:
            type: string
      - description: "The most items on a page, from 1 to 1000."
        in: query
        name: limit
        required: false
        schema:
          type: integer
          format: int32
      - description: "The next of the page before, or an event's id."
        in: query
        name: after
        required: false
        schema:
          type: string
      - description: Where a stream resumes.
        in: header
        name: Last-Event-ID
        schema:
          type: string
      responses:
        "200":
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/EventPage"
            text/event-stream:
              schema:
                $ref: "#/components/schemas/Event"
          description: OK
        "4XX":
          $ref: "#/components/responses/Problem"
        default:
          $ref: "#/components/responses/Problem"
      security:
      - bearer: []
      - query: []
      summary: Read or follow the events
      tags:
      - events
  /api/v1/measurements:
    get:
      operationId: listMeasurements
      parameters:
      - description: Only these devices.
        in: query
        name: device
        required: false
        schema:
          type: array
          items:
            type: string
      - description: Only those taken at this time or later.
        in: query
        name: from
        required: false
        schema:
          type: string
      - description: Only those taken before this time.
        in: query
        name: to
        required: false
        schema:
          type: string
      - description: Only those with this whole name; A to Z match in either case.
        in: query
        name: name
        required: false
        schema:
          type: string
      - description: Only those that were compared with the standard of this id.
        in: query
        name: standard
        required: false
        schema:
          type: string
      - description: Only those that passed (true) or failed (false).
        in: query
        name: pass
        required: false
        schema:
          type: string
      - description: "Which come first: oldest, the default, or newest."
        in: query
        name: order
        required: false
        schema:
          type: string
      - description: "Work the colours out for A, C, D50, D55, D65, D75, F2, F7 or\
          \ F11."
        in: query
        name: illuminant
        required: false
        schema:
          type: string
      - description: Work the colours out for 2 or 10 degrees.
        in: query
        name: observer
        required: false
        schema:
          type: string
      - description: "The most items on a page, from 1 to 1000."
        in: query
        name: limit
        required: false
        schema:
          type: integer
          format: int32
      - description: "The next of the page before, or an event's id."
        in: query
        name: after
        required: false
        schema:
          type: string
      responses:
        "200":
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/MeasurementPage"
          description: OK
        "4XX":
          $ref: "#/components/responses/Problem"
        default:
          $ref: "#/components/responses/Problem"
      summary: List measurements in the order of their times
      tags:
      - measurements
  /api/v1/measurements/export:
    get:
      operationId: exportMeasurements
      parameters:
      - description: "csv, the default, cgats or cxf."
        in: query
        name: format
        required: false
        schema:
          type: string
      - description: Only these devices.
        in: query
        name: device
        required: false
        schema:
          type: array
          items:
            type: string
      - description: Only those taken at this time or later.
        in: query
        name: from
        required: false
        schema:
          type: string
      - description: Only those taken before this time.
        in: query
        name: to
        required: false
        schema:
          type: string
      - description: Only those with this whole name; A to Z match in either case.
        in: query
        name: name
        required: false
        schema:
          type: string
      - description: Only those that were compared with the standard of this id.
        in: query
        name: standard
        required: false
        schema:
          type: string
      - description: Only those that passed (true) or failed (false).
        in: query
        name: pass
        required: false
        schema:
          type: string
      - description: "Which come first: oldest, the default, or newest."
        in: query
        name: order
        required: false
        schema:
          type: string
      - description: "Work the colours out for A, C, D50, D55, D65, D75, F2, F7 or\
          \ F11."
        in: query
        name: illuminant
        required: false
        schema:
          type: string
      - description: Work the colours out for 2 or 10 degrees.
        in: query
        name: observer
        required: false
        schema:
          type: string
      - description: "Only the readings in this mode: M0, M1 or M2."
        in: query
        name: mode
        required: false
        schema:
          type: string
      - description: Only the readings that have a spectrum.
        in: query
        name: spectral
        required: false
        schema:
          type: boolean
          default: false
      - description: "For CSV: point, the default, or comma, with ; between the cells."
        in: query
        name: decimal
        required: false
        schema:
          type: string
      responses:
        "200":
          content:
            application/xml:
              schema:
                type: string
                format: binary
            text/csv:
              schema:
                type: string
                format: binary
            text/plain:
              schema:
                type: string
                format: binary
          description: "CSV, CGATS.17 or CxF3"
        "4XX":
          $ref: "#/components/responses/Problem"
        default:
          $ref: "#/components/responses/Problem"
      security:
      - bearer: []
      - query: []
      summary: "Download measurements as a file, with one row for each reading"
      tags:
      - measurements
  /api/v1/measurements/{id}:
    delete:
      operationId: deleteMeasurement
      parameters:
      - in: path
        name: id
        required: true
        schema:
          type: string
      responses:
        "204":
          description: No Content
        "4XX":
          $ref: "#/components/responses/Problem"
        default:
          $ref: "#/components/responses/Problem"
      summary: Remove a measurement
      tags:
      - measurements
    get:
      operationId: getMeasurement
      parameters:
      - in: path
        name: id
        required: true
        schema:
          type: string
      - description: "Work the colours out for A, C, D50, D55, D65, D75, F2, F7 or\
          \ F11."
        in: query
        name: illuminant
        required: false
        schema:
          type: string
      - description: Work the colours out for 2 or 10 degrees.
        in: query
        name: observer
        required: false
        schema:
          type: string
      responses:
        "200":
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/Measurement"
          description: OK
        "4XX":
          $ref: "#/components/responses/Problem"
        default:
          $ref: "#/components/responses/Problem"
      summary: "Get a measurement, under its own white or another"
      tags:
      - measurements
  /api/v1/measurements/{id}/comparison:
    get:
      operationId: compareMeasurement
      parameters:
      - in: path
        name: id
        required: true
        schema:
          type: string
      - description: "A standard's id. Left out, the nearest."
        in: query
        name: standard
        required: false
        schema:
          type: string
      - description: "Work the colours out for A, C, D50, D55, D65, D75, F2, F7 or\
          \ F11."
        in: query
        name: illuminant
        required: false
        schema:
          type: string
      - description: Work the colours out for 2 or 10 degrees.
        in: query
        name: observer
        required: false
        schema:
          type: string
      responses:
        "200":
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/Comparison"
          description: OK
        "4XX":
          $ref: "#/components/responses/Problem"
        default:
          $ref: "#/components/responses/Problem"
      summary: Compare a measurement with a standard as that is now; nothing is stored
      tags:
      - measurements
  /api/v1/patterns:
    get:
      operationId: listPatterns
      parameters:
      - description: "The most items on a page, from 1 to 1000."
        in: query
        name: limit
        required: false
        schema:
          type: integer
          format: int32
      - description: "The next of the page before, or an event's id."
        in: query
        name: after
        required: false
        schema:
          type: string
      responses:
        "200":
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/PatternPage"
          description: OK
        "4XX":
          $ref: "#/components/responses/Problem"
        default:
          $ref: "#/components/responses/Problem"
      summary: List the patterns
      tags:
      - patterns
  /api/v1/patterns/import:
    post:
      operationId: importPatterns
      requestBody:
        content:
          application/octet-stream:
            schema:
              type: string
              format: binary
        required: true
      responses:
        "200":
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/ImportedPatterns"
          description: OK
        "4XX":
          $ref: "#/components/responses/Problem"
        default:
          $ref: "#/components/responses/Problem"
      summary: "Store every event of a bHaptics DefaultConfig.json, or none"
      tags:
      - patterns
  /api/v1/patterns/{name}:
    delete:
      operationId: deletePattern
      parameters:
      - in: path
        name: name
        required: true
        schema:
          type: string
      responses:
        "204":
          description: No Content
        "4XX":
          $ref: "#/components/responses/Problem"
        default:
          $ref: "#/components/responses/Problem"
      summary: Delete a pattern; what is playing plays on
      tags:
      - patterns
    get:
      operationId: getPattern
      parameters:
      - in: path
        name: name
        required: true
        schema:
          type: string
      responses:
        "200":
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/Pattern"
          description: OK
        "4XX":
          $ref: "#/components/responses/Problem"
        default:
          $ref: "#/components/responses/Problem"
      summary: "Read a pattern's format, length and positions"
      tags:
      - patterns
    put:
      operationId: putPattern
      parameters:
      - in: path
        name: name
        required: true
        schema:
          type: string
      requestBody:
        content:
          application/octet-stream:
            schema:
              type: string
              format: binary
        required: true
      responses:
        "200":
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/Pattern"
          description: Replaced
        "201":
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/Pattern"
          description: Created
        "4XX":
          $ref: "#/components/responses/Problem"
        default:
          $ref: "#/components/responses/Problem"
      summary: Store a .tact or .spn file as it is
      tags:
      - patterns
  /api/v1/patterns/{name}/file:
    get:
      operationId: getPatternFile
      parameters:
      - in: path
        name: name
        required: true
        schema:
          type: string
      responses:
        "200":
          content:
            application/octet-stream:
              schema:
                type: string
                format: binary
          description: The file
        "4XX":
          $ref: "#/components/responses/Problem"
        default:
          $ref: "#/components/responses/Problem"
      summary: Download a pattern's file as it came
      tags:
      - patterns
  /api/v1/recordings:
    get:
      operationId: listRecordings
      parameters:
      - description: Only these devices.
        in: query
        name: device
        required: false
        schema:
          type: array
          items:
            type: string
      - description: Only those that began at this time or later.
        in: query
        name: from
        required: false
        schema:
          type: string
      - description: Only those that began before this time.
        in: query
        name: to
        required: false
        schema:
          type: string
      - description: "Only these types, such as impact."
        in: query
        name: type
        required: false
        schema:
          type: array
          items:
            type: string
      - description: "Only these lenses, such as front."
        in: query
        name: direction
        required: false
        schema:
          type: array
          items:
            type: string
      - description: "Only those from: device, live or upload."
        in: query
        name: origin
        required: false
        schema:
          type: string
      - description: Only those with this whole name.
        in: query
        name: name
        required: false
        schema:
          type: string
      - description: "Only those that something protects (true), or nothing (false)."
        in: query
        name: protected
        required: false
        schema:
          type: string
      - description: "Which come first: oldest, the default, or newest."
        in: query
        name: order
        required: false
        schema:
          type: string
      - description: "The most items on a page, from 1 to 1000."
        in: query
        name: limit
        required: false
        schema:
          type: integer
          format: int32
      - description: "The next of the page before, or an event's id."
        in: query
        name: after
        required: false
        schema:
          type: string
      responses:
        "200":
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/RecordingPage"
          description: OK
        "4XX":
          $ref: "#/components/responses/Problem"
        default:
          $ref: "#/components/responses/Problem"
      summary: List recordings in the order of their times
      tags:
      - recordings
    post:
      operationId: uploadRecording
      parameters:
      - description: The device that it belongs to.
        in: query
        name: device
        required: true
        schema:
          type: string
      - description: "The file's name, with its extension."
        in: query
        name: name
        required: true
        schema:
          type: string
      requestBody:
        content:
          application/octet-stream:
            schema:
              type: string
              format: binary
        required: true
      responses:
        "201":
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/Recording"
          description: Stored
        "4XX":
          $ref: "#/components/responses/Problem"
        default:
          $ref: "#/components/responses/Problem"
      summary: Bring a file into a device's archive
      tags:
      - recordings
  /api/v1/recordings/storage:
    get:
      operationId: getStorage
      responses:
        "200":
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/Storage"
          description: OK
        "4XX":
          $ref: "#/components/responses/Problem"
        default:
          $ref: "#/components/responses/Problem"
      summary: Read how full the archive is
      tags:
      - recordings
  /api/v1/recordings/{id}:
    delete:
      operationId: deleteRecording
      parameters:
      - in: path
        name: id
        required: true
        schema:
          type: string
      responses:
        "204":
          description: No Content
        "4XX":
          $ref: "#/components/responses/Problem"
        default:
          $ref: "#/components/responses/Problem"
      summary: Remove an unprotected recording; no sync fetches it again
      tags:
      - recordings
    get:
      operationId: getRecording
      parameters:
      - in: path
        name: id
        required: true
        schema:
          type: string
      responses:
        "200":
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/Recording"
          description: OK
        "4XX":
          $ref: "#/components/responses/Problem"
        default:
          $ref: "#/components/responses/Problem"
      summary: Get a recording
      tags:
      - recordings
  /api/v1/recordings/{id}/content:
    get:
      description: "Its ETag is its SHA-256. Range, If-Range and If-None-Match work."
      operationId: getRecordingContent
      parameters:
      - in: path
        name: id
        required: true
        schema:
          type: string
      responses:
        "200":
          content:
            '*/*':
              schema:
                type: string
                format: binary
          description: The file
        "206":
          content:
            '*/*':
              schema:
                type: string
                format: binary
          description: The range
        "4XX":
          $ref: "#/components/responses/Problem"
        default:
          $ref: "#/components/responses/Problem"
      security:
      - bearer: []
      - query: []
      summary: "Download a recording, or one range of it"
      tags:
      - recordings
  /api/v1/recordings/{id}/protect:
    post:
      operationId: protectRecording
      parameters:
      - in: path
        name: id
        required: true
        schema:
          type: string
      responses:
        "200":
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/Recording"
          description: OK
        "4XX":
          $ref: "#/components/responses/Problem"
        default:
          $ref: "#/components/responses/Problem"
      summary: Keep a recording from clean-up and deletion
      tags:
      - recordings
  /api/v1/recordings/{id}/thumbnail.jpg:
    get:
      operationId: getRecordingThumbnail
      parameters:
      - in: path
        name: id
        required: true
        schema:
          type: string
      responses:
        "200":
          content:
            image/jpeg:
              schema:
                type: string
                format: binary
          description: A JPEG picture
        "4XX":
          $ref: "#/components/responses/Problem"
        default:
          $ref: "#/components/responses/Problem"
      security:
      - bearer: []
      - query: []
      summary: Get a recording's thumbnail
      tags:
      - recordings
  /api/v1/recordings/{id}/track.geojson:
    get:
      operationId: getRecordingGeoJson
      parameters:
      - in: path
        name: id
        required: true
        schema:
          type: string
      responses:
        "200":
          content:
            application/geo+json:
              schema:
                type: object
          description: "The track, in UTC"
        "4XX":
          $ref: "#/components/responses/Problem"
        default:
          $ref: "#/components/responses/Problem"
      security:
      - bearer: []
      - query: []
      summary: Get a recording's GPS track as GeoJSON
      tags:
      - recordings
  /api/v1/recordings/{id}/track.gpx:
    get:
      operationId: getRecordingGpx
      parameters:
      - in: path
        name: id
        required: true
        schema:
          type: string
      responses:
        "200":
          content:
            application/gpx+xml:
              schema:
                type: string
          description: "The track, in UTC"
        "4XX":
          $ref: "#/components/responses/Problem"
        default:
          $ref: "#/components/responses/Problem"
      security:
      - bearer: []
      - query: []
      summary: Get a recording's GPS track as GPX 1.1
      tags:
      - recordings
  /api/v1/recordings/{id}/unprotect:
    post:
      operationId: unprotectRecording
      parameters:
      - in: path
        name: id
        required: true
        schema:
          type: string
      responses:
        "200":
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/Recording"
          description: OK
        "4XX":
          $ref: "#/components/responses/Problem"
        default:
          $ref: "#/components/responses/Problem"
      summary: Take back a manual protection; any other stays
      tags:
      - recordings
  /api/v1/runs:
    get:
      operationId: listRuns
      parameters:
      - description: Only these devices.
        in: query
        name: device
        required: false
        schema:
          type: array
          items:
            type: string
      - description: Only runs that had exactly this label.
        in: query
        name: label
        required: false
        schema:
          type: string
      - description: "Only runs with a label that holds this text, in any case."
        in: query
        name: search
        required: false
        schema:
          type: string
      - description: "oldest, the default, or newest."
        in: query
        name: order
        required: false
        schema:
          type: string
      - description: "The most items on a page, from 1 to 1000."
        in: query
        name: limit
        required: false
        schema:
          type: integer
          format: int32
      - description: "The next of the page before, or an event's id."
        in: query
        name: after
        required: false
        schema:
          type: string
      responses:
        "200":
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/RunPage"
          description: OK
        "4XX":
          $ref: "#/components/responses/Problem"
        default:
          $ref: "#/components/responses/Problem"
      summary: "List runs, oldest first"
      tags:
      - runs
  /api/v1/runs/{id}:
    delete:
      operationId: deleteRun
      parameters:
      - in: path
        name: id
        required: true
        schema:
          type: string
      responses:
        "204":
          description: No Content
        "4XX":
          $ref: "#/components/responses/Problem"
        default:
          $ref: "#/components/responses/Problem"
      summary: Remove a closed run and its live files
      tags:
      - runs
    get:
      operationId: getRun
      parameters:
      - in: path
        name: id
        required: true
        schema:
          type: string
      responses:
        "200":
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/RunRecord"
          description: OK
        "4XX":
          $ref: "#/components/responses/Problem"
        default:
          $ref: "#/components/responses/Problem"
      summary: "Get a run with its outages, timeline and files"
      tags:
      - runs
  /api/v1/runs/{id}/export:
    get:
      operationId: exportRun
      parameters:
      - in: path
        name: id
        required: true
        schema:
          type: string
      responses:
        "200":
          content:
            application/zip:
              schema:
                type: string
                format: binary
          description: A ZIP
        "4XX":
          $ref: "#/components/responses/Problem"
        default:
          $ref: "#/components/responses/Problem"
      security:
      - bearer: []
      - query: []
      summary: "Download a run with its files, its timeline and their checksums"
      tags:
      - runs
  /api/v1/standards:
    get:
      operationId: listStandards
      parameters:
      - description: "The most items on a page, from 1 to 1000."
        in: query
        name: limit
        required: false
        schema:
          type: integer
          format: int32
      - description: "The next of the page before, or an event's id."
        in: query
        name: after
        required: false
        schema:
          type: string
      responses:
        "200":
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/StandardPage"
          description: OK
        "4XX":
          $ref: "#/components/responses/Problem"
        default:
          $ref: "#/components/responses/Problem"
      summary: List the standards in the order of their ids
      tags:
      - standards
    post:
      operationId: createStandard
      requestBody:
        content:
          application/json:
            schema:
              $ref: "#/components/schemas/StandardSpec"
        required: true
      responses:
        "201":
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/Standard"
          description: Created
        "4XX":
          $ref: "#/components/responses/Problem"
        default:
          $ref: "#/components/responses/Problem"
      summary: "Create a standard, with an id derived from its name"
      tags:
      - standards
  /api/v1/standards/import:
    post:
      operationId: importStandards
      parameters:
      - description: Replace the standards whose ids are taken.
        in: query
        name: replace
        required: false
        schema:
          type: boolean
          default: false
      - description: "Of spectra and XYZ: fraction (0 to 1) or percent."
        in: query
        name: scale
        required: false
        schema:
          type: string
      - description: "Such as windows-1251, for a file with no byte-order mark."
        in: query
        name: encoding
        required: false
        schema:
          type: string
      - description: "For rows that name none. Left out, D50."
        in: query
        name: illuminant
        required: false
        schema:
          type: string
      - description: "For rows that name none: 2, the default, or 10."
        in: query
        name: observer
        required: false
        schema:
          type: string
      - description: "For rows that name none: M0, M1 or M2."
        in: query
        name: mode
        required: false
        schema:
          type: string
      - description: "For rows that name none. Left out, 2."
        in: query
        name: tolerance
        required: false
        schema:
          type: string
      - description: "For rows that name none. Left out, ciede2000."
        in: query
        name: formula
        required: false
        schema:
          type: string
      requestBody:
        content:
          application/octet-stream:
            schema:
              type: string
              format: binary
        description: "The file as it is, under any Content-Type."
        required: true
      responses:
        "200":
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/Imported"
          description: OK
        "4XX":
          $ref: "#/components/responses/Problem"
        default:
          $ref: "#/components/responses/Problem"
      summary: "Create standards from a CSV or CGATS file: all of its rows, or none"
      tags:
      - standards
  /api/v1/standards/{id}:
    delete:
      operationId: deleteStandard
      parameters:
      - in: path
        name: id
        required: true
        schema:
          type: string
      responses:
        "204":
          description: No Content
        "4XX":
          $ref: "#/components/responses/Problem"
        default:
          $ref: "#/components/responses/Problem"
      summary: Remove a standard; measurements keep their comparisons with it
      tags:
      - standards
    get:
      operationId: getStandard
      parameters:
      - in: path
        name: id
        required: true
        schema:
          type: string
      responses:
        "200":
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/Standard"
          description: OK
        "4XX":
          $ref: "#/components/responses/Problem"
        default:
          $ref: "#/components/responses/Problem"
      summary: Get a standard
      tags:
      - standards
    put:
      operationId: putStandard
      parameters:
      - in: path
        name: id
        required: true
        schema:
          type: string
      requestBody:
        content:
          application/json:
            schema:
              $ref: "#/components/schemas/StandardSpec"
        required: true
      responses:
        "200":
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/Standard"
          description: Replaced
        "201":
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/Standard"
          description: Created
        "4XX":
          $ref: "#/components/responses/Problem"
        default:
          $ref: "#/components/responses/Problem"
      summary: Create or replace a standard
      tags:
      - standards
  /api/v1/tokens:
    get:
      operationId: listTokens
      parameters:
      - description: "The most items on a page, from 1 to 1000."
        in: query
        name: limit
        required: false
        schema:
          type: integer
          format: int32
      - description: "The next of the page before, or an event's id."
        in: query
        name: after
        required: false
        schema:
          type: string
      responses:
        "200":
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/TokenPage"
          description: OK
        "4XX":
          $ref: "#/components/responses/Problem"
        default:
          $ref: "#/components/responses/Problem"
      summary: List the issued tokens
      tags:
      - tokens
    post:
      operationId: createToken
      requestBody:
        content:
          application/json:
            schema:
              $ref: "#/components/schemas/TokenRequest"
        required: true
      responses:
        "201":
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/Token"
          description: Created
        "4XX":
          $ref: "#/components/responses/Problem"
        default:
          $ref: "#/components/responses/Problem"
      summary: "Issue a token, no wider than the caller's"
      tags:
      - tokens
  /api/v1/tokens/{id}:
    delete:
      operationId: revokeToken
      parameters:
      - in: path
        name: id
        required: true
        schema:
          type: string
      responses:
        "204":
          description: No Content
        "4XX":
          $ref: "#/components/responses/Problem"
        default:
          $ref: "#/components/responses/Problem"
      summary: "Revoke a token and those that it issued, ending their streams"
      tags:
      - tokens
  /api/v1/ws:
    get:
      description: "Methods: subscribe, unsubscribe, cursor, invoke, set, leave, devices,\
        \ describe, watch and unwatch."
      operationId: openWebSocket
      responses:
        "101":
          description: The connection is now a WebSocket
        "4XX":
          $ref: "#/components/responses/Problem"
        default:
          $ref: "#/components/responses/Problem"
      security:
      - bearer: []
      - query: []
      summary: Open a WebSocket that speaks JSON-RPC 2.0
      tags:
      - websocket
components:
  responses:
    Problem:
      content:
        application/problem+json:
          schema:
            $ref: "#/components/schemas/Problem"
      description: An error
      headers:
        Retry-After:
          description: "Seconds to wait, after a 429 or too-many-connections."
          schema:
            type: integer
  schemas:
    Action:
      type: object
      properties:
        description:
          type: string
        input:
          type: object
          additionalProperties: true
          description: A JSON Schema.
        name:
          type: string
        output:
          type: object
          additionalProperties: true
          description: A JSON Schema.
        queueFor:
          type:
          - string
          - "null"
          format: duration
          description: How long it waits for an absent device by default.
        realTime:
          type: boolean
          description: Whether it skips the disk and is never held.
        repeatable:
          type: boolean
          description: Whether a held command is sent again when its reply is lost.
      required:
      - description
      - input
      - name
      - output
      - realTime
      - repeatable
    AutocentreValue:
      type: integer
      maximum: 100
      minimum: 0
    AxVisioSettings:
      type: object
      additionalProperties: false
      properties:
        address:
          type:
          - string
          - "null"
          description: The Bluetooth address.
          pattern: "^[0-9a-fA-F]{2}(:[0-9a-fA-F]{2}){5}$"
        apiKey:
          type: string
          description: Your key from Swarovski Optik.
          writeOnly: true
        autoSync:
          type: boolean
          default: false
          description: Copy new pictures and videos into the archive. It needs scp.
        deviceName:
          type:
          - string
          - "null"
          description: "In place of address: the name that it advertises."
          maxLength: 248
          minLength: 1
        hotspot:
          type: object
          additionalProperties: false
          default:
            join: true
            linger: PT10S
            mqttPort: 1883
          description: How to reach its Wi-Fi.
          properties:
            interface:
              type:
              - string
              - "null"
              description: "A Wi-Fi interface other than the uplink, such as wlan1."
              pattern: "^[\\w.@-]{1,15}$"
            join:
              type: boolean
              default: true
              description: False if the machine is on that network already.
            linger:
              type: string
              format: duration
              default: PT10S
              description: How long a context that the gateway took for files or video
                is kept for more.
            mqttPort:
              type: integer
              default: 1883
              maximum: 65535
              minimum: 1
        scp:
          type:
          - object
          - "null"
          additionalProperties: false
          description: "The login for whole files, which is not public."
          properties:
            directory:
              type: string
              description: The folder on the device that holds the files.
            hostKey:
              type:
              - string
              - "null"
              description: "The fingerprint as ssh-keygen -l shows it. Without it,\
                \ any key is accepted."
              pattern: "^SHA256:[A-Za-z0-9+/]{43}$"
            password:
              type: string
              writeOnly: true
            port:
              type: integer
              default: 22
              maximum: 65535
              minimum: 1
            username:
              type: string
              pattern: "^[\\w.@-]{1,64}$"
          required:
          - directory
          - password
          - username
      required:
      - apiKey
    AxesEventData:
      type: object
      properties:
        axes:
          type: object
          additionalProperties:
            type: integer
          description: By name. A relative axis has the sum of its steps since connecting.
      required:
      - axes
    BhapticsPlayerSettings:
      type: object
      additionalProperties: false
      properties:
        certificateSha256:
          type:
          - string
          - "null"
          description: "For wss: trust exactly the certificate with this fingerprint."
          pattern: "^([0-9a-fA-F]{2}:?){32}$"
        hardwareId:
          type:
          - string
          - "null"
          description: The MAC address or serial number by which a scan finds the
            device at a new address.
          pattern: "^[!-~][ -~]{3,63}$"
        url:
          type: string
          format: uri
          description: "Such as ws://gaming-pc:15881. Without a path, /v2/feedbacks\
            \ is added."
        wifi:
          type:
          - object
          - "null"
          additionalProperties: false
          description: An access point to join first. The device is then reached through
            that interface only.
          properties:
            hidden:
              type: boolean
              default: false
              description: Whether the network hides its name.
            interface:
              type: string
              description: "A Wi-Fi interface other than the uplink, such as wlan1."
            passphrase:
              type:
              - string
              - "null"
              description: For WPA2 or WPA3. Leave it out for an open network.
              writeOnly: true
            ssid:
              type:
              - string
              - "null"
              description: The network's name. Give this or ssidPrefix.
            ssidPrefix:
              type:
              - string
              - "null"
              description: How the name starts. Exactly one network in range must
                match.
          required:
          - interface
      required:
      - url
    BhapticsSettings:
      type: object
      additionalProperties: false
      properties:
        address:
          type: string
          description: Its Bluetooth address.
          pattern: "^[0-9a-fA-F]{2}(:[0-9a-fA-F]{2}){5}$"
        model:
          anyOf:
          - type: "null"
          - type: string
            enum:
            - pro
            - air
            - x16
            - x40
            - tactot
            - arm
            - hand
            - foot
            - tactal
            - visor
            - glove
          description: In place of the model that its name tells.
        side:
          anyOf:
          - type: "null"
          - type: string
            enum:
            - left
            - right
          description: "For an arm, hand, foot or glove: in place of the side that\
            \ its name tells, or else left."
      required:
      - address
    BlackvueExamSettings:
      type: object
      additionalProperties: false
      properties:
        cardFields:
          type: array
          default: []
          description: Integers to decode from the card-info reply.
          items:
            type: object
            additionalProperties: false
            properties:
              littleEndian:
                type: boolean
                default: false
              name:
                type: string
                description: The member's name in the output.
                pattern: "^[A-Za-z][A-Za-z0-9]{0,63}$"
              offset:
                type: integer
                description: Bytes from the start of the reply's body.
                maximum: 65536
                minimum: 0
              signed:
                type: boolean
                default: false
              size:
                type: integer
                default: 4
                description: In bytes.
                maximum: 8
                minimum: 1
            required:
            - name
            - offset
          maxItems: 64
        hardwareId:
          type:
          - string
          - "null"
          description: The MAC address or serial number by which a scan finds the
            device at a new address.
          pattern: "^[!-~][ -~]{3,63}$"
        host:
          type: string
          description: The camera's host name or IP address.
          pattern: "^([\\w.-]{1,253}|\\[?[0-9a-fA-F]*:[0-9a-fA-F]*:[0-9a-fA-F:.]*(%[\\\
            w.-]+)?\\]?)$"
        keepLive:
          type: boolean
          default: false
          description: "Keep the live picture on the gateway during a run, as a second\
            \ copy."
        liveUrl:
          type:
          - string
          - "null"
          format: uri
          description: The MJPEG live stream. Without it there is no picture.
        port:
          type: integer
          default: 9771
          description: The command port. The default is that of retail cameras; the
            exam camera's is not public.
          maximum: 65535
          minimum: 1
        wifi:
          type:
          - object
          - "null"
          additionalProperties: false
          description: An access point to join first. The device is then reached through
            that interface only.
          properties:
            hidden:
              type: boolean
              default: false
              description: Whether the network hides its name.
            interface:
              type: string
              description: "A Wi-Fi interface other than the uplink, such as wlan1."
            passphrase:
              type:
              - string
              - "null"
              description: For WPA2 or WPA3. Leave it out for an open network.
              writeOnly: true
            ssid:
              type:
              - string
              - "null"
              description: The network's name. Give this or ssidPrefix.
            ssidPrefix:
              type:
              - string
              - "null"
              description: How the name starts. Exactly one network in range must
                match.
          required:
          - interface
      required:
      - host
    BlackvueSettings:
      type: object
      additionalProperties: false
      properties:
        autoSync:
          type: boolean
          default: false
          description: Copy the missing clips whenever the camera comes online.
        hardwareId:
          type:
          - string
          - "null"
          description: The MAC address or serial number by which a scan finds the
            device at a new address.
          pattern: "^[!-~][ -~]{3,63}$"
        host:
          type: string
          description: The camera's host name or IP address.
          pattern: "^([\\w.-]{1,253}|\\[?[0-9a-fA-F]*:[0-9a-fA-F]*:[0-9a-fA-F:.]*(%[\\\
            w.-]+)?\\]?)$"
        lensDelay:
          type: string
          format: duration
          default: PT3S
          description: "How long pictures are dropped after a change of lens, since\
            \ the old one still shows."
        port:
          type: integer
          default: 80
          description: The HTTP port.
          maximum: 65535
          minimum: 1
        timeZone:
          type: string
          default: UTC
          description: "The zone of the camera's clock, such as Europe/Zagreb, or\
            \ +01:00 if it has no summer time."
        wifi:
          type:
          - object
          - "null"
          additionalProperties: false
          description: An access point to join first. The device is then reached through
            that interface only.
          properties:
            hidden:
              type: boolean
              default: false
              description: Whether the network hides its name.
            interface:
              type: string
              description: "A Wi-Fi interface other than the uplink, such as wlan1."
            passphrase:
              type:
              - string
              - "null"
              description: For WPA2 or WPA3. Leave it out for an open network.
              writeOnly: true
            ssid:
              type:
              - string
              - "null"
              description: The network's name. Give this or ssidPrefix.
            ssidPrefix:
              type:
              - string
              - "null"
              description: How the name starts. Exactly one network in range must
                match.
          required:
          - interface
      required:
      - host
    BoostValue:
      type: integer
      maximum: 100
      minimum: 0
    ButtonEventData:
      type: object
      properties:
        button:
          type: string
        code:
          type: integer
        pressed:
          type: boolean
      required:
      - button
      - code
      - pressed
    CalibrateCommand:
      allOf:
      - $ref: "#/components/schemas/Command"
      - type: object
        properties:
          output:
            anyOf:
            - $ref: "#/components/schemas/CalibrateOutput"
            - type: "null"
    CalibrateInput:
      type: object
      additionalProperties: false
      properties:
        target:
          type: string
          default: white
          description: What the instrument is looking at.
          enum:
          - white
          - black
        tile:
          type:
          - string
          - "null"
          description: "For field calibration: the text of the tile's QR code, unchanged."
          maxLength: 2000
          minLength: 1
          pattern: "^[ -~]*$"
    CalibrateOutput:
      type: object
      properties:
        warnings:
          type: array
          items:
            type: object
            properties:
              code:
                type: string
                description: A stable name.
              detail:
                type: string
            required:
            - code
            - detail
      required:
      - warnings
    CalibrationMaxDeltaValue:
      type: number
    Caller:
      type: object
      properties:
        contexts:
          type:
          - array
          - "null"
          description: Null for all.
          items:
            type: string
        devices:
          type:
          - array
          - "null"
          description: Null for all.
          items:
            type: string
        expiresAt:
          type:
          - string
          - "null"
          format: date-time
        id:
          type: string
          description: As a command's caller names it.
        scope:
          type: string
          description: "The widest that it has. admin includes control, which includes\
            \ read."
          enum:
          - read
          - control
          - admin
      required:
      - id
      - scope
    CancelSyncCommand:
      allOf:
      - $ref: "#/components/schemas/Command"
      - type: object
        properties:
          output:
            anyOf:
            - $ref: "#/components/schemas/CancelSyncOutput"
            - type: "null"
    CancelSyncInput:
      type: object
      additionalProperties: false
    CancelSyncOutput:
      type: object
      properties:
        bytes:
          type: integer
          description: Their size.
        code:
          type:
          - string
          - "null"
          description: "Names why it waits, is paused or has failed."
        copied:
          type: integer
          description: Clips that this sync has stored.
        current:
          type:
          - object
          - "null"
          description: The clip that is being copied.
          properties:
            name:
              type: string
            received:
              type: integer
              description: In bytes.
            size:
              type:
              - integer
              - "null"
              description: "In bytes, if the device tells."
          required:
          - name
          - received
        endedAt:
          type:
          - string
          - "null"
          format: date-time
        failed:
          type: integer
          description: Clips that could not be copied.
        leftOut:
          type: array
          description: "Up to 20 of the failed and skipped clips, the failed ones\
            \ first."
          items:
            type: object
            properties:
              code:
                type: string
              name:
                type: string
              reason:
                type: string
            required:
            - code
            - name
            - reason
        reason:
          type:
          - string
          - "null"
          description: The cause and its cure.
        remaining:
          type: integer
          description: "Clips still to copy, with the current one."
        skipped:
          type: integer
          description: "Clips that are still being recorded, or are too old for a\
            \ full archive."
        startedAt:
          type:
          - string
          - "null"
          format: date-time
        state:
          type: string
          enum:
          - idle
          - running
          - waiting
          - paused
          - done
          - cancelled
          - failed
      required:
      - bytes
      - copied
      - failed
      - leftOut
      - remaining
      - skipped
      - state
    CardInfoCommand:
      allOf:
      - $ref: "#/components/schemas/Command"
      - type: object
        properties:
          output:
            anyOf:
            - $ref: "#/components/schemas/CardInfoOutput"
            - type: "null"
    CardInfoInput:
      type: object
      additionalProperties: false
    CardInfoOutput:
      type: object
      properties:
        fields:
          type: object
          additionalProperties:
            type: integer
          description: The values named in the cardFields setting.
        hex:
          type: string
          description: The reply's body as it came. Its layout is not public.
        missing:
          type: array
          description: The fields that lie beyond the end of the reply.
          items:
            type: string
      required:
      - fields
      - hex
      - missing
    Clip:
      type: object
      properties:
        archived:
          type: boolean
          description: Whether the gateway has a copy.
        direction:
          type:
          - string
          - "null"
          description: "The lens, such as front or rear."
        event:
          type: boolean
          description: Whether an incident or a person caused it.
        media:
          type: string
          enum:
          - video
          - picture
        name:
          type: string
        recording:
          type:
          - string
          - "null"
          description: The id of that copy.
        time:
          type:
          - string
          - "null"
          format: date-time
          description: "When it began, if the device tells."
        type:
          type: string
          description: "Why it was made, in the driver's words, such as normal, parking\
            \ or impact."
      required:
      - archived
      - event
      - media
      - name
      - type
    ClipPage:
      type: object
      properties:
        items:
          type: array
          items:
            $ref: "#/components/schemas/Clip"
        next:
          type:
          - string
          - "null"
          description: Pass it as after for the next page; null on the last.
      required:
      - items
    Command:
      type: object
      examples:
      - action: start-recording
        attempts: 1
        caller: admin
        createdAt: 2030-01-31T08:00:00Z
        device: car-7
        endedAt: 2030-01-31T08:00:00.020Z
        expiresAt: 2030-01-31T08:01:00Z
        held: true
        id: 3fa85f64-5717-4562-b3fc-2c963f66afa6
        input:
          label: A12
        output: {}
        status: succeeded
      properties:
        action:
          type: string
          description: "The action's name, or set-property with the input {name, value}."
        attempts:
          type: integer
          format: int32
          description: How many times it was sent.
        caller:
          type: string
          description: The id of the token that asked for it.
        createdAt:
          type: string
          format: date-time
        device:
          type: string
        endedAt:
          type:
          - string
          - "null"
          format: date-time
        error:
          anyOf:
          - type: "null"
          - $ref: "#/components/schemas/Failure"
          description: Set once it has ended in any other way.
        expiresAt:
          type: string
          format: date-time
          description: It is not sent after this time.
        held:
          type: boolean
          description: Whether it waits for an absent device.
        id:
          type: string
        idempotencyKey:
          type:
          - string
          - "null"
        input:
          additionalProperties: true
        output:
          additionalProperties: true
          description: Set once it has succeeded.
        status:
          type: string
          enum:
          - queued
          - running
          - succeeded
          - failed
          - expired
          - cancelled
          - unknown
      required:
      - action
      - attempts
      - caller
      - createdAt
      - device
      - expiresAt
      - held
      - id
      - input
      - status
    CommandPage:
      type: object
      properties:
        items:
          type: array
          items:
            $ref: "#/components/schemas/Command"
        next:
          type:
          - string
          - "null"
          description: Pass it as after for the next page; null on the last.
      required:
      - items
    Comparison:
      type: object
      properties:
        deltaE:
          type: number
          format: double
        formula:
          type: string
          enum:
          - cie76
          - cie94
          - cie94-textiles
          - cmc
          - cmc-1-1
          - ciede2000
        illuminant:
          type: string
          enum:
          - A
          - C
          - D50
          - D55
          - D65
          - D75
          - F2
          - F7
          - F11
        mode:
          anyOf:
          - type: "null"
          - type: string
            enum:
            - M0
            - M1
            - M2
          description: The reading that was compared.
        name:
          type: string
        observer:
          type: integer
          format: int32
        pass:
          type: boolean
        standard:
          type: string
          description: The standard's id.
        target:
          $ref: "#/components/schemas/Lab"
          description: The standard's colour.
        tolerance:
          type: number
          format: double
      required:
      - deltaE
      - formula
      - illuminant
      - name
      - observer
      - pass
      - standard
      - target
      - tolerance
    Contexts:
      type: object
      properties:
        content:
          type: array
          description: "For its content and its track, and for changing it."
          items:
            type: string
        preview:
          type: array
          description: For its description and its thumbnail.
          items:
            type: string
      required:
      - content
      - preview
    Cr30Settings:
      type: object
      additionalProperties: false
      properties:
        address:
          type:
          - string
          - "null"
          description: The Bluetooth address.
          pattern: "^[0-9a-fA-F]{2}(:[0-9a-fA-F]{2}){5}$"
        serialPort:
          type:
          - string
          - "null"
          description: "In place of address: the USB port, best by its path in /dev/serial/by-path."
          pattern: "^/[^\\x00-\\x1f\\x7f]{1,1023}$"
    Current:
      type: object
      properties:
        name:
          type: string
        received:
          type: integer
          format: int64
          description: In bytes.
        size:
          type:
          - integer
          - "null"
          format: int64
          description: "In bytes, if the device tells."
      required:
      - name
      - received
    Density:
      type: object
      properties:
        auto:
          type: string
          description: The channel that best describes the ink.
          enum:
          - c
          - m
          - "y"
          - k
        c:
          type: number
          format: double
        k:
          type: number
          format: double
        m:
          type: number
          format: double
        "y":
          type: number
          format: double
      required:
      - auto
      - c
      - k
      - m
      - "y"
    Device:
      type: object
      examples:
      - capabilities:
        - video
        - recorder
        declared: false
        driver: blackvue-exam
        id: car-7
        name: Exam car 7
        properties:
          recording: true
        secrets: []
        settings:
          host: car7.example
          port: 9771
        status:
          since: 2030-01-31T08:00:00Z
          state: online
      properties:
        capabilities:
          type: array
          items:
            type: string
        declared:
          type: boolean
          description: "Whether it comes from the configuration, so that the API cannot\
            \ change it."
        driver:
          type: string
        id:
          type: string
        name:
          type: string
        properties:
          type: object
          additionalProperties: true
          description: The values last reported. They stay while the device is away.
        secrets:
          type: array
          description: The secret settings that have a value.
          items:
            type: string
        settings:
          type: object
          additionalProperties: true
          description: Without secrets.
        status:
          $ref: "#/components/schemas/Status"
      required:
      - capabilities
      - declared
      - driver
      - id
      - name
      - properties
      - secrets
      - settings
      - status
    DevicePage:
      type: object
      properties:
        items:
          type: array
          items:
            $ref: "#/components/schemas/Device"
        next:
          type:
          - string
          - "null"
          description: Pass it as after for the next page; null on the last.
      required:
      - items
    DeviceSpec:
      type: object
      examples:
      - driver: blackvue-exam
        name: Exam car 7
        settings:
          host: car7.example
      properties:
        driver:
          type: string
          description: The id of a driver.
        name:
          type:
          - string
          - "null"
          description: "For people to read. Left out, it is the id."
          maxLength: 200
          minLength: 1
        settings:
          type: object
          additionalProperties: true
          default: {}
          description: As the driver's schema asks. A secret that is left out keeps
            its value; null clears it.
      required:
      - driver
    Difference:
      type: object
      properties:
        deltaE:
          type: number
          format: double
      required:
      - deltaE
    DifferenceRequest:
      type: object
      examples:
      - sample:
          a: 72
          b: -2
          l: 49
        standard:
          a: 74
          b: -3
          l: 48
      properties:
        formula:
          type: string
          default: ciede2000
          enum:
          - cie76
          - cie94
          - cie94-textiles
          - cmc
          - cmc-1-1
          - ciede2000
        sample:
          $ref: "#/components/schemas/StatedColour"
        standard:
          $ref: "#/components/schemas/StatedColour"
          description: CIE94 and CMC weigh by this one.
      required:
      - sample
      - standard
    DisplaySizeCommand:
      allOf:
      - $ref: "#/components/schemas/Command"
      - type: object
        properties:
          output:
            anyOf:
            - $ref: "#/components/schemas/DisplaySizeOutput"
            - type: "null"
    DisplaySizeInput:
      type: object
      additionalProperties: false
    DisplaySizeOutput:
      type: object
      properties:
        height:
          type: integer
          description: In pixels.
        width:
          type: integer
          description: In pixels.
      required:
      - height
      - width
    DistanceCommand:
      allOf:
      - $ref: "#/components/schemas/Command"
      - type: object
        properties:
          output:
            anyOf:
            - $ref: "#/components/schemas/DistanceOutput"
            - type: "null"
    DistanceInput:
      type: object
      additionalProperties: false
    DistanceOutput:
      type: object
      properties:
        distance:
          type: integer
          description: In metres; an estimate.
      required:
      - distance
    Driver:
      type: object
      properties:
        actions:
          type: array
          items:
            $ref: "#/components/schemas/Action"
        capabilities:
          type: array
          items:
            type: string
        contexts:
          type: array
          description: The names to which a token can be limited.
          items:
            type: string
        description:
          type: string
        events:
          type: array
          items:
            $ref: "#/components/schemas/EventType"
        evidence:
          type: string
          enum:
          - captures
          - documented
          - experimental
        id:
          type: string
        properties:
          type: array
          items:
            $ref: "#/components/schemas/Property"
        settings:
          type: object
          additionalProperties: true
          description: The JSON Schema of its settings.
      required:
      - actions
      - capabilities
      - contexts
      - description
      - events
      - evidence
      - id
      - properties
      - settings
    DriverPage:
      type: object
      properties:
        items:
          type: array
          items:
            $ref: "#/components/schemas/Driver"
        next:
          type:
          - string
          - "null"
          description: Pass it as after for the next page; null on the last.
      required:
      - items
    EffectStatusCommand:
      allOf:
      - $ref: "#/components/schemas/Command"
      - type: object
        properties:
          output:
            anyOf:
            - $ref: "#/components/schemas/EffectStatusOutput"
            - type: "null"
    EffectStatusInput:
      type: object
      additionalProperties: false
      properties:
        effect:
          type: string
          pattern: "^[A-Za-z0-9][A-Za-z0-9._-]{0,63}$"
      required:
      - effect
    EffectStatusOutput:
      type: object
      properties:
        effect:
          type: string
        endless:
          type: boolean
          description: Whether it runs until it is stopped.
        loaded:
          type: boolean
          description: Whether it has a slot. One without gets it back when it is
            run.
        state:
          type: string
          enum:
          - stopped
          - playing
          - paused
        type:
          type: string
          enum:
          - constant
          - ramp
          - sine
          - square
          - triangle
          - sawtooth-up
          - sawtooth-down
          - spring
          - damper
          - inertia
          - friction
          - rumble
          - custom
      required:
      - effect
      - endless
      - loaded
      - state
      - type
    EffectsEventData:
      type: object
      properties:
        effects:
          type: array
          items:
            type: object
            properties:
              effect:
                type: string
              endless:
                type: boolean
                description: Whether it runs until it is stopped.
              loaded:
                type: boolean
                description: Whether it has a slot. One without gets it back when
                  it is run.
              state:
                type: string
                enum:
                - stopped
                - playing
                - paused
              type:
                type: string
                enum:
                - constant
                - ramp
                - sine
                - square
                - triangle
                - sawtooth-up
                - sawtooth-down
                - spring
                - damper
                - inertia
                - friction
                - rumble
                - custom
            required:
            - effect
            - endless
            - loaded
            - state
            - type
        rumble:
          type: string
          description: The state of the simple rumble.
          enum:
          - stopped
          - playing
          - paused
      required:
      - effects
      - rumble
    EraseEffectCommand:
      allOf:
      - $ref: "#/components/schemas/Command"
      - type: object
        properties:
          output:
            anyOf:
            - $ref: "#/components/schemas/EraseEffectOutput"
            - type: "null"
    EraseEffectInput:
      type: object
      additionalProperties: false
      properties:
        effect:
          type:
          - string
          - "null"
          description: "Without it, all."
          pattern: "^[A-Za-z0-9][A-Za-z0-9._-]{0,63}$"
    EraseEffectOutput:
      type: object
    Event:
      type: object
      examples:
      - data:
          name: recording
          value: true
        device: car-7
        id: 1042
        time: 2030-01-31T08:00:00Z
        type: property
      properties:
        data:
          additionalProperties: true
        device:
          type:
          - string
          - "null"
          description: "Null for a gap in the whole journal, and for the events of\
            \ scans."
        id:
          type:
          - integer
          - "null"
          format: int64
          description: "Grows with each event, across restarts too. Telemetry has\
            \ none."
        time:
          type: string
          format: date-time
        type:
          type: string
          description: "status, property, command, device, gap, run, scan, discovery,\
            \ or a type that the device's driver declares."
      required:
      - data
      - time
      - type
    EventPage:
      type: object
      properties:
        cursor:
          type: string
          description: "As next, but on the last page too: poll or start a stream\
            \ from here."
        items:
          type: array
          items:
            $ref: "#/components/schemas/Event"
        next:
          type:
          - string
          - "null"
          description: Pass it as after for the next page; null on the last.
      required:
      - cursor
      - items
    EventType:
      type: object
      properties:
        description:
          type: string
        name:
          type: string
        schema:
          type: object
          additionalProperties: true
        telemetry:
          type: boolean
      required:
      - description
      - name
      - schema
      - telemetry
    Failure:
      type: object
      properties:
        code:
          type: string
        detail:
          type: string
        kind:
          type: string
          enum:
          - not-found
          - wrong-state
          - refused
          - busy
          - offline
          - timeout
          - internal
          - invalid
      required:
      - code
      - detail
      - kind
    FieldCalibrationValue:
      type: boolean
    FileNotStoredEventData:
      type: object
      properties:
        code:
          type: string
        detail:
          type: string
        fileName:
          type: string
        topic:
          type: string
      required:
      - code
      - detail
      - fileName
      - topic
    FileProgressEventData:
      type: object
      properties:
        bytes:
          type: integer
        direction:
          type: string
          enum:
          - download
          - upload
        fileName:
          type: string
        size:
          type: integer
        topic:
          type: string
      required:
      - bytes
      - direction
      - fileName
      - size
      - topic
    FocusShiftCommand:
      allOf:
      - $ref: "#/components/schemas/Command"
      - type: object
        properties:
          output:
            anyOf:
            - $ref: "#/components/schemas/FocusShiftOutput"
            - type: "null"
    FocusShiftInput:
      type: object
      additionalProperties: false
    FocusShiftOutput:
      type: object
      properties:
        shiftHorizontal:
          type: integer
          description: In the camera's pixels.
        shiftVertical:
          type: integer
          description: In the camera's pixels.
      required:
      - shiftHorizontal
      - shiftVertical
    ForceFeedbackSettings:
      type: object
      additionalProperties: false
      properties:
        grab:
          type: boolean
          default: false
          description: Whether other programs get none of its buttons and axes meanwhile.
        maxGain:
          type: integer
          default: 100
          description: "In percent. Every force, pattern and autocentre is scaled\
            \ down to it."
          maximum: 100
          minimum: 0
        path:
          type: string
          description: Its event node. One in /dev/input/by-id stays the same when
            it is plugged in again.
          pattern: "^/[^\\x00-\\x1f\\x7f]{1,1023}$"
      required:
      - path
    GSensorEventData:
      type: object
      properties:
        lateral:
          type: number
          description: "Side to side, in the device's own unit."
        longitudinal:
          type: number
          description: "Front to rear, in the device's own unit."
        vertical:
          type: number
          description: "Up and down, in the device's own unit."
      required:
      - lateral
      - longitudinal
      - vertical
    GainValue:
      type: integer
      maximum: 100
      minimum: 0
    GetVariableCommand:
      allOf:
      - $ref: "#/components/schemas/Command"
      - type: object
        properties:
          output:
            anyOf:
            - $ref: "#/components/schemas/GetVariableOutput"
            - type: "null"
    GetVariableInput:
      type: object
      additionalProperties: false
      examples:
      - name: Main.Bass
      properties:
        name:
          type: string
          description: "NAD's name for it, such as Main.Bass."
          maxLength: 64
          pattern: "^[A-Za-z][A-Za-z0-9]*(\\.[A-Za-z0-9]+){1,7}$"
      required:
      - name
    GetVariableOutput:
      type: object
      properties:
        name:
          type: string
          description: "NAD's name for it, such as Main.Bass."
        value:
          type:
          - string
          - "null"
          description: Null only if the unit confirmed a step without a value.
      required:
      - name
    HapticFeedbackValue:
      type: boolean
    Imported:
      type: object
      properties:
        created:
          type: integer
          format: int32
        encoding:
          type: string
          description: The encoding that the file was read in.
        replaced:
          type: integer
          format: int32
        scale:
          anyOf:
          - type: "null"
          - type: string
            enum:
            - fraction
            - percent
          description: That of its spectra or XYZ; null if it has neither.
        skippedLines:
          type: array
          description: The lines among or below the rows that were taken for notes.
          items:
            type: integer
            format: int64
        standards:
          type: array
          description: In the order of the file.
          items:
            $ref: "#/components/schemas/ImportedStandard"
      required:
      - created
      - encoding
      - replaced
      - skippedLines
      - standards
    ImportedPatterns:
      type: object
      properties:
        patterns:
          type: array
          description: In the order of the file.
          items:
            $ref: "#/components/schemas/Pattern"
      required:
      - patterns
    ImportedStandard:
      type: object
      properties:
        id:
          type: string
        line:
          type: integer
          format: int64
        name:
          type: string
      required:
      - id
      - line
      - name
    InputDroppedEventData:
      type: object
    InputStateCommand:
      allOf:
      - $ref: "#/components/schemas/Command"
      - type: object
        properties:
          output:
            anyOf:
            - $ref: "#/components/schemas/InputStateOutput"
            - type: "null"
    InputStateInput:
      type: object
      additionalProperties: false
    InputStateOutput:
      type: object
      properties:
        axes:
          type: object
          additionalProperties:
            type: integer
        pressed:
          type: array
          items:
            type: string
      required:
      - axes
      - pressed
    Instrument:
      type: object
      properties:
        model:
          type: string
        serial:
          type:
          - string
          - "null"
      required:
      - model
    InvalidateCalibrationCommand:
      allOf:
      - $ref: "#/components/schemas/Command"
      - type: object
        properties:
          output:
            anyOf:
            - $ref: "#/components/schemas/InvalidateCalibrationOutput"
            - type: "null"
    InvalidateCalibrationInput:
      type: object
      additionalProperties: false
    InvalidateCalibrationOutput:
      type: object
    KeymapCommand:
      allOf:
      - $ref: "#/components/schemas/Command"
      - type: object
        properties:
          output:
            anyOf:
            - $ref: "#/components/schemas/KeymapOutput"
            - type: "null"
    KeymapInput:
      type: object
      additionalProperties: false
      properties:
        scancode:
          type:
          - integer
          - "null"
          description: "Without it, all."
          minimum: 0
    KeymapOutput:
      type: object
      properties:
        entries:
          type: array
          items:
            type: object
            properties:
              button:
                type: string
              code:
                type: integer
              scancode:
                type: integer
            required:
            - button
            - code
            - scancode
      required:
      - entries
    Lab:
      type: object
      properties:
        a:
          type: number
          format: double
        b:
          type: number
          format: double
        l:
          type: number
          format: double
      required:
      - a
      - b
      - l
    Lch:
      type: object
      properties:
        c:
          type: number
          format: double
        h:
          type: number
          format: double
          description: In degrees.
        l:
          type: number
          format: double
      required:
      - c
      - h
      - l
    LeftOut:
      type: object
      properties:
        code:
          type: string
        name:
          type: string
        reason:
          type: string
      required:
      - code
      - name
      - reason
    LensValue:
      type: string
      enum:
      - front
      - rear
      - interior
      - optional
    LinkScan:
      type: object
      properties:
        code:
          type:
          - string
          - "null"
          description: A stable name for the reason.
        link:
          type: string
          enum:
          - ble
          - wifi
          - mdns
          - lsdp
          - serial
          - input
        reason:
          type:
          - string
          - "null"
          description: "If it is unavailable, the cause and its cure."
        status:
          type: string
          enum:
          - running
          - finished
          - stopped
          - unavailable
      required:
      - link
      - status
    ListEffectsCommand:
      allOf:
      - $ref: "#/components/schemas/Command"
      - type: object
        properties:
          output:
            anyOf:
            - $ref: "#/components/schemas/ListEffectsOutput"
            - type: "null"
    ListEffectsInput:
      type: object
      additionalProperties: false
    ListEffectsOutput:
      type: object
      properties:
        effects:
          type: array
          items:
            type: object
            properties:
              effect:
                type: string
              endless:
                type: boolean
                description: Whether it runs until it is stopped.
              loaded:
                type: boolean
                description: Whether it has a slot. One without gets it back when
                  it is run.
              state:
                type: string
                enum:
                - stopped
                - playing
                - paused
              type:
                type: string
                enum:
                - constant
                - ramp
                - sine
                - square
                - triangle
                - sawtooth-up
                - sawtooth-down
                - spring
                - damper
                - inertia
                - friction
                - rumble
                - custom
            required:
            - effect
            - endless
            - loaded
            - state
            - type
        rumble:
          type: string
          description: The state of the simple rumble.
          enum:
          - stopped
          - playing
          - paused
      required:
      - effects
      - rumble
    Luv:
      type: object
      properties:
        l:
          type: number
          format: double
        u:
          type: number
          format: double
        v:
          type: number
          format: double
      required:
      - l
      - u
      - v
    MeasureCommand:
      allOf:
      - $ref: "#/components/schemas/Command"
      - type: object
        properties:
          output:
            anyOf:
            - $ref: "#/components/schemas/MeasureOutput"
            - type: "null"
    MeasureInput:
      type: object
      additionalProperties: false
      examples:
      - illuminant: D65
        name: Sheet 12
        observer: 10
      properties:
        illuminant:
          anyOf:
          - type: "null"
          - type: string
            enum:
            - A
            - C
            - D50
            - D55
            - D65
            - D75
            - F2
            - F7
            - F11
          description: "Left out, that of the standard, or else D50."
        modes:
          type:
          - array
          - "null"
          description: "Left out, all that the instrument has."
          items:
            type: string
            enum:
            - M0
            - M1
            - M2
          maxItems: 3
          minItems: 1
        name:
          type:
          - string
          - "null"
          description: A name for the sample.
          maxLength: 200
          minLength: 1
          pattern: "^[^\\x00-\\x1f\\x7f]*$"
        nearest:
          type: boolean
          default: false
          description: Compare with the nearest standard.
        observer:
          type:
          - integer
          - "null"
          description: "2 or 10 degrees. Left out, that of the standard, or else 2."
        standard:
          type:
          - string
          - "null"
          description: The id of a standard to compare with.
          maxLength: 200
          minLength: 1
    MeasureOutput:
      type: object
      properties:
        comparison:
          type:
          - object
          - "null"
          description: Null unless one was asked for and a standard fits.
          properties:
            deltaE:
              type: number
            formula:
              type: string
              enum:
              - cie76
              - cie94
              - cie94-textiles
              - cmc
              - cmc-1-1
              - ciede2000
            illuminant:
              type: string
              enum:
              - A
              - C
              - D50
              - D55
              - D65
              - D75
              - F2
              - F7
              - F11
            mode:
              anyOf:
              - type: "null"
              - type: string
                enum:
                - M0
                - M1
                - M2
              description: The reading that was compared.
            name:
              type: string
            observer:
              type: integer
            pass:
              type: boolean
            standard:
              type: string
              description: The standard's id.
            target:
              type: object
              description: The standard's colour.
              properties:
                a:
                  type: number
                b:
                  type: number
                l:
                  type: number
              required:
              - a
              - b
              - l
            tolerance:
              type: number
          required:
          - deltaE
          - formula
          - illuminant
          - name
          - observer
          - pass
          - standard
          - target
          - tolerance
        device:
          type: string
        id:
          type: string
        illuminant:
          type: string
          enum:
          - A
          - C
          - D50
          - D55
          - D65
          - D75
          - F2
          - F7
          - F11
        instrument:
          type: object
          properties:
            model:
              type: string
            serial:
              type:
              - string
              - "null"
          required:
          - model
        name:
          type:
          - string
          - "null"
        observer:
          type: integer
        readings:
          type: array
          description: One for each mode.
          items:
            type: object
            properties:
              adaptedFrom:
                anyOf:
                - type: "null"
                - type: string
                  enum:
                  - A
                  - C
                  - D50
                  - D55
                  - D65
                  - D75
                  - F2
                  - F7
                  - F11
                description: "Set if the values are only an estimate, adapted from\
                  \ this illuminant."
              densities:
                allOf:
                - type: object
                  additionalProperties:
                    type: object
                    properties:
                      auto:
                        type: string
                        description: The channel that best describes the ink.
                        enum:
                        - c
                        - m
                        - "y"
                        - k
                      c:
                        type: number
                      k:
                        type: number
                      m:
                        type: number
                      "y":
                        type: number
                    required:
                    - auto
                    - c
                    - k
                    - m
                    - "y"
                - additionalProperties:
                    type: object
                    properties:
                      auto:
                        type: string
                        description: The channel that best describes the ink.
                        enum:
                        - c
                        - m
                        - "y"
                        - k
                      c:
                        type: number
                      k:
                        type: number
                      m:
                        type: number
                      "y":
                        type: number
                    required:
                    - auto
                    - c
                    - k
                    - m
                    - "y"
                  description: "By status: A, E and T from a spectrum, and I if the\
                    \ instrument gives it."
              hex:
                type: string
                description: "sRGB, clipped to its gamut."
              illuminant:
                type: string
                enum:
                - A
                - C
                - D50
                - D55
                - D65
                - D75
                - F2
                - F7
                - F11
              lab:
                type: object
                properties:
                  a:
                    type: number
                  b:
                    type: number
                  l:
                    type: number
                required:
                - a
                - b
                - l
              lch:
                type: object
                properties:
                  c:
                    type: number
                  h:
                    type: number
                    description: In degrees.
                  l:
                    type: number
                required:
                - c
                - h
                - l
              luv:
                type: object
                properties:
                  l:
                    type: number
                  u:
                    type: number
                  v:
                    type: number
                required:
                - l
                - u
                - v
              mode:
                anyOf:
                - type: "null"
                - type: string
                  enum:
                  - M0
                  - M1
                  - M2
                description: Null if the instrument does not say.
              observer:
                type: integer
              spectrum:
                type:
                - object
                - "null"
                description: Null if the instrument or its licence gives none.
                properties:
                  startNm:
                    type: integer
                  stepNm:
                    type: integer
                  values:
                    type: array
                    description: 1 is a perfect white; brightened paper exceeds it.
                    items:
                      type: number
                required:
                - startNm
                - stepNm
                - values
              xyz:
                type: object
                description: Y is 100 for the white.
                properties:
                  x:
                    type: number
                  "y":
                    type: number
                  z:
                    type: number
                required:
                - x
                - "y"
                - z
            required:
            - densities
            - hex
            - illuminant
            - lab
            - lch
            - luv
            - observer
            - xyz
        temperature:
          type:
          - number
          - "null"
          description: "Of the instrument, in °C."
        time:
          type: string
          format: date-time
        trigger:
          type: string
          enum:
          - command
          - button
        warnings:
          type: array
          description: Reasons to doubt it.
          items:
            type: object
            properties:
              code:
                type: string
                description: A stable name.
              detail:
                type: string
            required:
            - code
            - detail
      required:
      - device
      - id
      - illuminant
      - instrument
      - observer
      - readings
      - time
      - trigger
      - warnings
    Measurement:
      type: object
      properties:
        comparison:
          anyOf:
          - type: "null"
          - $ref: "#/components/schemas/Comparison"
          description: Null unless one was asked for and a standard fits.
        device:
          type: string
        id:
          type: string
        illuminant:
          type: string
          enum:
          - A
          - C
          - D50
          - D55
          - D65
          - D75
          - F2
          - F7
          - F11
        instrument:
          $ref: "#/components/schemas/Instrument"
        name:
          type:
          - string
          - "null"
        observer:
          type: integer
          format: int32
        readings:
          type: array
          description: One for each mode.
          items:
            $ref: "#/components/schemas/Reading"
        temperature:
          type:
          - number
          - "null"
          format: double
          description: "Of the instrument, in °C."
        time:
          type: string
          format: date-time
        trigger:
          type: string
          enum:
          - command
          - button
        warnings:
          type: array
          description: Reasons to doubt it.
          items:
            $ref: "#/components/schemas/Notice"
      required:
      - device
      - id
      - illuminant
      - instrument
      - observer
      - readings
      - time
      - trigger
      - warnings
    MeasurementEventData:
      type: object
      properties:
        comparison:
          type:
          - object
          - "null"
          description: Null unless one was asked for and a standard fits.
          properties:
            deltaE:
              type: number
            formula:
              type: string
              enum:
              - cie76
              - cie94
              - cie94-textiles
              - cmc
              - cmc-1-1
              - ciede2000
            illuminant:
              type: string
              enum:
              - A
              - C
              - D50
              - D55
              - D65
              - D75
              - F2
              - F7
              - F11
            mode:
              anyOf:
              - type: "null"
              - type: string
                enum:
                - M0
                - M1
                - M2
              description: The reading that was compared.
            name:
              type: string
            observer:
              type: integer
            pass:
              type: boolean
            standard:
              type: string
              description: The standard's id.
            target:
              type: object
              description: The standard's colour.
              properties:
                a:
                  type: number
                b:
                  type: number
                l:
                  type: number
              required:
              - a
              - b
              - l
            tolerance:
              type: number
          required:
          - deltaE
          - formula
          - illuminant
          - name
          - observer
          - pass
          - standard
          - target
          - tolerance
        device:
          type: string
        id:
          type: string
        illuminant:
          type: string
          enum:
          - A
          - C
          - D50
          - D55
          - D65
          - D75
          - F2
          - F7
          - F11
        instrument:
          type: object
          properties:
            model:
              type: string
            serial:
              type:
              - string
              - "null"
          required:
          - model
        name:
          type:
          - string
          - "null"
        observer:
          type: integer
        readings:
          type: array
          description: One for each mode.
          items:
            type: object
            properties:
              adaptedFrom:
                anyOf:
                - type: "null"
                - type: string
                  enum:
                  - A
                  - C
                  - D50
                  - D55
                  - D65
                  - D75
                  - F2
                  - F7
                  - F11
                description: "Set if the values are only an estimate, adapted from\
                  \ this illuminant."
              densities:
                allOf:
                - type: object
                  additionalProperties:
                    type: object
                    properties:
                      auto:
                        type: string
                        description: The channel that best describes the ink.
                        enum:
                        - c
                        - m
                        - "y"
                        - k
                      c:
                        type: number
                      k:
                        type: number
                      m:
                        type: number
                      "y":
                        type: number
                    required:
                    - auto
                    - c
                    - k
                    - m
                    - "y"
                - additionalProperties:
                    type: object
                    properties:
                      auto:
                        type: string
                        description: The channel that best describes the ink.
                        enum:
                        - c
                        - m
                        - "y"
                        - k
                      c:
                        type: number
                      k:
                        type: number
                      m:
                        type: number
                      "y":
                        type: number
                    required:
                    - auto
                    - c
                    - k
                    - m
                    - "y"
                  description: "By status: A, E and T from a spectrum, and I if the\
                    \ instrument gives it."
              hex:
                type: string
                description: "sRGB, clipped to its gamut."
              illuminant:
                type: string
                enum:
                - A
                - C
                - D50
                - D55
                - D65
                - D75
                - F2
                - F7
                - F11
              lab:
                type: object
                properties:
                  a:
                    type: number
                  b:
                    type: number
                  l:
                    type: number
                required:
                - a
                - b
                - l
              lch:
                type: object
                properties:
                  c:
                    type: number
                  h:
                    type: number
                    description: In degrees.
                  l:
                    type: number
                required:
                - c
                - h
                - l
              luv:
                type: object
                properties:
                  l:
                    type: number
                  u:
                    type: number
                  v:
                    type: number
                required:
                - l
                - u
                - v
              mode:
                anyOf:
                - type: "null"
                - type: string
                  enum:
                  - M0
                  - M1
                  - M2
                description: Null if the instrument does not say.
              observer:
                type: integer
              spectrum:
                type:
                - object
                - "null"
                description: Null if the instrument or its licence gives none.
                properties:
                  startNm:
                    type: integer
                  stepNm:
                    type: integer
                  values:
                    type: array
                    description: 1 is a perfect white; brightened paper exceeds it.
                    items:
                      type: number
                required:
                - startNm
                - stepNm
                - values
              xyz:
                type: object
                description: Y is 100 for the white.
                properties:
                  x:
                    type: number
                  "y":
                    type: number
                  z:
                    type: number
                required:
                - x
                - "y"
                - z
            required:
            - densities
            - hex
            - illuminant
            - lab
            - lch
            - luv
            - observer
            - xyz
        temperature:
          type:
          - number
          - "null"
          description: "Of the instrument, in °C."
        time:
          type: string
          format: date-time
        trigger:
          type: string
          enum:
          - command
          - button
        warnings:
          type: array
          description: Reasons to doubt it.
          items:
            type: object
            properties:
              code:
                type: string
                description: A stable name.
              detail:
                type: string
            required:
            - code
            - detail
      required:
      - device
      - id
      - illuminant
      - instrument
      - observer
      - readings
      - time
      - trigger
      - warnings
    MeasurementPage:
      type: object
      properties:
        items:
          type: array
          items:
            $ref: "#/components/schemas/Measurement"
        next:
          type:
          - string
          - "null"
          description: Pass it as after for the next page; null on the last.
      required:
      - items
    MjpegSettings:
      type: object
      additionalProperties: false
      properties:
        certificateSha256:
          type:
          - string
          - "null"
          description: "Trust exactly the certificate with this fingerprint, such\
            \ as a camera's self-signed one."
          pattern: "^([0-9a-fA-F]{2}:?){32}$"
        frameTimeout:
          type:
          - string
          - "null"
          format: duration
          description: How long a picture may take before the camera counts as offline.
            By default the gateway's reply time-out.
        hardwareId:
          type:
          - string
          - "null"
          description: The MAC address or serial number by which a scan finds the
            device at a new address.
          pattern: "^[!-~][ -~]{3,63}$"
        maxFrameBytes:
          type: integer
          default: 8388608
          description: Larger pictures are dropped.
          maximum: 33554432
          minimum: 1024
        password:
          type:
          - string
          - "null"
          description: For Basic or Digest login.
          writeOnly: true
        pollInterval:
          type: string
          format: duration
          default: PT0.2S
          description: The pause between two requests to a snapshot URL.
        url:
          type: string
          format: uri
          description: "The MJPEG stream or JPEG snapshot, over http or https."
        username:
          type:
          - string
          - "null"
          description: For Basic or Digest login.
        wifi:
          type:
          - object
          - "null"
          additionalProperties: false
          description: An access point to join first. The device is then reached through
            that interface only.
          properties:
            hidden:
              type: boolean
              default: false
              description: Whether the network hides its name.
            interface:
              type: string
              description: "A Wi-Fi interface other than the uplink, such as wlan1."
            passphrase:
              type:
              - string
              - "null"
              description: For WPA2 or WPA3. Leave it out for an open network.
              writeOnly: true
            ssid:
              type:
              - string
              - "null"
              description: The network's name. Give this or ssidPrefix.
            ssidPrefix:
              type:
              - string
              - "null"
              description: How the name starts. Exactly one network in range must
                match.
          required:
          - interface
      required:
      - url
    MotorsEventData:
      type: object
      properties:
        levels:
          type: object
          additionalProperties:
            type: array
            items:
              type: integer
          description: "By position: each motor from 0 to 100, row by row."
      required:
      - levels
    MuteValue:
      type: boolean
    NadD7050Settings:
      type: object
      additionalProperties: false
      properties:
        hardwareId:
          type:
          - string
          - "null"
          description: The MAC address or serial number by which a scan finds the
            device at a new address.
          pattern: "^[!-~][ -~]{3,63}$"
        host:
          type: string
          description: The amplifier's host name or IP address.
          pattern: "^([\\w.-]{1,253}|\\[?[0-9a-fA-F]*:[0-9a-fA-F]*:[0-9a-fA-F:.]*(%[\\\
            w.-]+)?\\]?)$"
        maxVolume:
          type: integer
          default: -20
          description: In dB. Any command that asks for more is refused.
          maximum: 10
          minimum: -90
        port:
          type: integer
          default: 50001
          description: The TCP port.
          maximum: 65535
          minimum: 1
        wifi:
          type:
          - object
          - "null"
          additionalProperties: false
          description: An access point to join first. The device is then reached through
            that interface only.
          properties:
            hidden:
              type: boolean
              default: false
              description: Whether the network hides its name.
            interface:
              type: string
              description: "A Wi-Fi interface other than the uplink, such as wlan1."
            passphrase:
              type:
              - string
              - "null"
              description: For WPA2 or WPA3. Leave it out for an open network.
              writeOnly: true
            ssid:
              type:
              - string
              - "null"
              description: The network's name. Give this or ssidPrefix.
            ssidPrefix:
              type:
              - string
              - "null"
              description: How the name starts. Exactly one network in range must
                match.
          required:
          - interface
      required:
      - host
    NadSettings:
      type: object
      additionalProperties: false
      properties:
        dialect:
          anyOf:
          - type: "null"
          - type: string
            enum:
            - telnet
            - rs232
            - c338
          description: "Left out, it is rs232 on a serial port, c338 on port 30001\
            \ and otherwise telnet."
        hardwareId:
          type:
          - string
          - "null"
          description: The MAC address or serial number by which a scan finds the
            device at a new address.
          pattern: "^[!-~][ -~]{3,63}$"
        host:
          type:
          - string
          - "null"
          description: "The host name or IP address of the unit, or of a serial-to-TCP\
            \ bridge."
          pattern: "^([\\w.-]{1,253}|\\[?[0-9a-fA-F]*:[0-9a-fA-F]*:[0-9a-fA-F:.]*(%[\\\
            w.-]+)?\\]?)$"
        maxVolume:
          type: integer
          default: -20
          description: In dB. Any command that asks for more is refused.
          maximum: 19
          minimum: -99
        port:
          type:
          - integer
          - "null"
          description: "The TCP port. Left out, it is 23, or 30001 for the c338 dialect."
          maximum: 65535
          minimum: 1
        serialPort:
          type:
          - string
          - "null"
          description: "In place of host: the RS-232 port, best by its path in /dev/serial/by-id."
          pattern: "^/[^\\x00-\\x1f\\x7f]{1,1023}$"
        uncheckedSteps:
          type: boolean
          default: false
          description: "Allows steps up on a unit that does not tell its volume, where\
            \ maxVolume cannot hold."
        wifi:
          type:
          - object
          - "null"
          additionalProperties: false
          description: An access point to join first. The device is then reached through
            that interface only.
          properties:
            hidden:
              type: boolean
              default: false
              description: Whether the network hides its name.
            interface:
              type: string
              description: "A Wi-Fi interface other than the uplink, such as wlan1."
            passphrase:
              type:
              - string
              - "null"
              description: For WPA2 or WPA3. Leave it out for an open network.
              writeOnly: true
            ssid:
              type:
              - string
              - "null"
              description: The network's name. Give this or ssidPrefix.
            ssidPrefix:
              type:
              - string
              - "null"
              description: How the name starts. Exactly one network in range must
                match.
          required:
          - interface
    NixSettings:
      type: object
      additionalProperties: false
      properties:
        deviceId:
          type:
          - string
          - "null"
          description: "A Bluetooth address, or a port such as COM3. Left out, nearby\
            \ lists those in reach."
          maxLength: 200
          minLength: 1
          pattern: "^[ -~]*$"
        library:
          type: string
          description: The path of your build of NixUniversalSDK.Wrapper.dll.
          pattern: "^(/|[A-Za-z]:[\\\\/])[^\\\\/?\\x00-\\x1f\\x7f][^\\x00-\\x1f\\\
            x7f]{0,1023}$"
        licenceOptions:
          type: string
          description: "The options string of your SDK licence, unchanged."
          maxLength: 8000
          minLength: 1
          pattern: "^[ -~]*$"
          writeOnly: true
        licenceSignature:
          type: string
          description: "The signature string of your SDK licence, unchanged."
          maxLength: 8000
          minLength: 1
          pattern: "^[ -~]*$"
          writeOnly: true
      required:
      - library
      - licenceOptions
      - licenceSignature
    Notice:
      type: object
      properties:
        code:
          type: string
          description: A stable name.
        detail:
          type: string
      required:
      - code
      - detail
    Outage:
      type: object
      properties:
        causes:
          type: array
          description: "In order: the device's status codes, connecting, released\
            \ or gateway-down."
          items:
            type: string
        from:
          type: string
          format: date-time
        to:
          type:
          - string
          - "null"
          format: date-time
          description: "Null if the link was not back when the run closed, or is not\
            \ back yet."
      required:
      - causes
      - from
    Pairing:
      type: object
      examples:
      - pin: "123456"
      properties:
        pin:
          type: string
          description: The digits that the device shows.
          pattern: "^[0-9]{1,6}$"
      required:
      - pin
    Pattern:
      type: object
      properties:
        builtIn:
          type: boolean
          description: One of the gateway's own. A stored one of the same name takes
            its place.
        durationMs:
          type:
          - integer
          - "null"
          format: int32
          description: "Null for a .spn, whose length depends on the vendor's signals."
        format:
          type: string
          enum:
          - tact
          - sdk2-event
          - spn
        name:
          type: string
        positions:
          type:
          - array
          - "null"
          description: Where it moves a motor. Null for a .spn.
          items:
            type: string
            enum:
            - VestFront
            - VestBack
            - Head
            - ForearmL
            - ForearmR
            - HandL
            - HandR
            - FootL
            - FootR
            - GloveL
            - GloveR
        sizeBytes:
          type: integer
          format: int32
          description: The size of its file.
      required:
      - builtIn
      - format
      - name
      - sizeBytes
    PatternPage:
      type: object
      properties:
        items:
          type: array
          items:
            $ref: "#/components/schemas/Pattern"
        next:
          type:
          - string
          - "null"
          description: Pass it as after for the next page; null on the last.
      required:
      - items
    PauseCommand:
      allOf:
      - $ref: "#/components/schemas/Command"
      - type: object
        properties:
          output:
            anyOf:
            - $ref: "#/components/schemas/PauseOutput"
            - type: "null"
    PauseForcesCommand:
      allOf:
      - $ref: "#/components/schemas/Command"
      - type: object
        properties:
          output:
            anyOf:
            - $ref: "#/components/schemas/PauseForcesOutput"
            - type: "null"
    PauseForcesInput:
      type: object
      additionalProperties: false
    PauseForcesOutput:
      type: object
    PauseInput:
      type: object
      additionalProperties: false
      properties:
        pattern:
          type:
          - string
          - "null"
        playback:
          type:
          - integer
          - "null"
    PauseOutput:
      type: object
      properties:
        count:
          type: integer
      required:
      - count
    PingCommand:
      allOf:
      - $ref: "#/components/schemas/Command"
      - type: object
        properties:
          output:
            anyOf:
            - $ref: "#/components/schemas/PingOutput"
            - type: "null"
    PingInput:
      type: object
      additionalProperties: false
    PingOutput:
      type: object
      properties:
        pattern:
          type:
          - string
          - "null"
          description: "The pattern that plays, which may be the fallback."
        playback:
          type:
          - integer
          - "null"
          description: "The new playback, or the one that ruled it out."
        started:
          type: boolean
          description: False if the strategy or the accumulation ruled it out.
      required:
      - started
    PlayCommand:
      allOf:
      - $ref: "#/components/schemas/Command"
      - type: object
        properties:
          output:
            anyOf:
            - $ref: "#/components/schemas/PlayOutput"
            - type: "null"
    PlayDotsCommand:
      allOf:
      - $ref: "#/components/schemas/Command"
      - type: object
        properties:
          output:
            anyOf:
            - $ref: "#/components/schemas/PlayDotsOutput"
            - type: "null"
    PlayDotsInput:
      type: object
      additionalProperties: false
      properties:
        durationMs:
          type: integer
          maximum: 3600000
          minimum: 1
        levels:
          type: object
          additionalProperties:
            type: array
            items:
              type: integer
          description: "By position, such as VestFront: each motor's level from 0\
            \ to 100, row by row."
        priority:
          type: integer
          default: 5
          maximum: 10
          minimum: 1
        repeatDelayMs:
          type: integer
          default: 0
          maximum: 3600000
          minimum: 0
        repeats:
          type: integer
          default: 1
          description: How often it plays; 0 is endless.
          minimum: 0
      required:
      - durationMs
      - levels
    PlayDotsOutput:
      type: object
      properties:
        pattern:
          type:
          - string
          - "null"
          description: "The pattern that plays, which may be the fallback."
        playback:
          type:
          - integer
          - "null"
          description: "The new playback, or the one that ruled it out."
        started:
          type: boolean
          description: False if the strategy or the accumulation ruled it out.
      required:
      - started
    PlayInput:
      type: object
      additionalProperties: false
      examples:
      - pattern: heartbeat
      properties:
        accumulation:
          type:
          - object
          - "null"
          additionalProperties: false
          properties:
            fallback:
              type: string
              description: The pattern that they use.
              maxLength: 300
              minLength: 1
            max:
              type: integer
              default: 0
              description: How many of them start; 0 for all.
              minimum: 0
            windowMs:
              type: integer
              description: Counted from the first play.
              maximum: 3600000
              minimum: 1
          required:
          - fallback
          - windowMs
        boost:
          type:
          - integer
          - "null"
          description: "Added to the global boost, in place of the pattern's own."
          maximum: 100
          minimum: -100
        frontBackAddition:
          type: boolean
          default: false
          description: Adds the mirror image; it overrides the inversion.
        frontBackInversion:
          type: boolean
          default: false
          description: Plays the mirror image.
        heading:
          type: number
          default: 0
          description: "Degrees around the body, towards the wearer's left."
          maximum: 360
          minimum: -360
        height:
          type: number
          default: 0
          description: "Upwards, in heights of the vest."
          maximum: 1
          minimum: -1
        intensity:
          type: number
          default: 1
          description: A factor.
          maximum: 2.5
          minimum: 0
        maxDurationMs:
          type: integer
          default: 0
          description: "Where it is cut off, counting from before startMs; 0 for nowhere."
          minimum: 0
        pattern:
          type: string
          description: Its name in the library.
          maxLength: 300
          minLength: 1
        priority:
          type: integer
          default: 5
          description: "When too many play, 1 is muted last and 10 first."
          maximum: 10
          minimum: 1
        repeatDelayMs:
          type: integer
          default: 0
          description: The pause between two. Speed does not change it.
          maximum: 3600000
          minimum: 0
        repeats:
          type: integer
          default: 1
          description: How often it plays; 0 is endless.
          minimum: 0
        rightLeftAddition:
          type: boolean
          default: false
          description: Adds the mirror image; it overrides the inversion.
        rightLeftInversion:
          type: boolean
          default: false
          description: Plays the mirror image.
        speed:
          type: number
          default: 1
          description: A factor; 2 takes half the time.
          maximum: 100
          minimum: 0.01
        startMs:
          type: integer
          default: 0
          description: "How much to skip, counting repeats and their delays."
          minimum: 0
        strategy:
          type: string
          default: default
          description: What happens if this pattern is already playing.
          enum:
          - default
          - forced
          - pulled
        tilting:
          type: number
          default: 0
          description: "Degrees upwards, from the front to the back."
          maximum: 360
          minimum: -360
        upDownAddition:
          type: boolean
          default: false
          description: Adds the mirror image; it overrides the inversion.
        upDownInversion:
          type: boolean
          default: false
          description: Plays the mirror image.
      required:
      - pattern
    PlayOutput:
      type: object
      properties:
        pattern:
          type:
          - string
          - "null"
          description: "The pattern that plays, which may be the fallback."
        playback:
          type:
          - integer
          - "null"
          description: "The new playback, or the one that ruled it out."
        started:
          type: boolean
          description: False if the strategy or the accumulation ruled it out.
      required:
      - started
    PlayPathCommand:
      allOf:
      - $ref: "#/components/schemas/Command"
      - type: object
        properties:
          output:
            anyOf:
            - $ref: "#/components/schemas/PlayPathOutput"
            - type: "null"
    PlayPathInput:
      type: object
      additionalProperties: false
      properties:
        durationMs:
          type: integer
          maximum: 3600000
          minimum: 1
        motors:
          type: integer
          default: 3
          description: Over how many motors a point is spread.
          maximum: 3
          minimum: 1
        points:
          type: array
          items:
            type: object
            additionalProperties: false
            properties:
              level:
                type: integer
                default: 100
                maximum: 100
                minimum: 0
              x:
                type: number
                maximum: 1
                minimum: 0
              "y":
                type: number
                maximum: 1
                minimum: 0
            required:
            - x
            - "y"
          maxItems: 256
          minItems: 1
        position:
          type: string
          enum:
          - VestFront
          - VestBack
          - Head
          - ForearmL
          - ForearmR
          - HandL
          - HandR
          - FootL
          - FootR
          - GloveL
          - GloveR
        priority:
          type: integer
          default: 5
          maximum: 10
          minimum: 1
        repeatDelayMs:
          type: integer
          default: 0
          maximum: 3600000
          minimum: 0
        repeats:
          type: integer
          default: 1
          description: How often it plays; 0 is endless.
          minimum: 0
        simultaneous:
          type: boolean
          default: false
          description: Holds all the points at once instead.
      required:
      - durationMs
      - points
      - position
    PlayPathOutput:
      type: object
      properties:
        pattern:
          type:
          - string
          - "null"
          description: "The pattern that plays, which may be the fallback."
        playback:
          type:
          - integer
          - "null"
          description: "The new playback, or the one that ruled it out."
        started:
          type: boolean
          description: False if the strategy or the accumulation ruled it out.
      required:
      - started
    PlayingCommand:
      allOf:
      - $ref: "#/components/schemas/Command"
      - type: object
        properties:
          output:
            anyOf:
            - $ref: "#/components/schemas/PlayingOutput"
            - type: "null"
    PlayingEventData:
      type: object
      properties:
        playbacks:
          type: array
          items:
            type: object
            properties:
              endless:
                type: boolean
              pattern:
                type:
                - string
                - "null"
                description: Null for dots and paths.
              playback:
                type: integer
                description: "For stop, pause and resume. No other has it until the\
                  \ gateway restarts."
              state:
                type: string
                enum:
                - playing
                - muted
                - paused
                - fading
            required:
            - endless
            - playback
            - state
      required:
      - playbacks
    PlayingInput:
      type: object
      additionalProperties: false
    PlayingOutput:
      type: object
      properties:
        playbacks:
          type: array
          items:
            type: object
            properties:
              endless:
                type: boolean
              pattern:
                type:
                - string
                - "null"
                description: Null for dots and paths.
              playback:
                type: integer
                description: "For stop, pause and resume. No other has it until the\
                  \ gateway restarts."
              state:
                type: string
                enum:
                - playing
                - muted
                - paused
                - fading
            required:
            - endless
            - playback
            - state
      required:
      - playbacks
    PositionEventData:
      type: object
      properties:
        latitude:
          type: number
          description: Degrees north.
        longitude:
          type: number
          description: Degrees east.
      required:
      - latitude
      - longitude
    PowerValue:
      type: boolean
    Problem:
      type: object
      examples:
      - code: invalid-input
        detail: "settings.port must be a whole number, not text"
        field: settings.port
        status: 400
        title: Bad Request
        type: about:blank
      properties:
        code:
          type: string
          description: A stable name for the kind of error.
        command:
          anyOf:
          - type: "null"
          - $ref: "#/components/schemas/Command"
          description: "The command, if one was stored before it failed."
        detail:
          type: string
          description: The cause and its cure.
        field:
          type:
          - string
          - "null"
          description: The input at fault.
        status:
          type: integer
          format: int32
        title:
          type: string
        type:
          type: string
          description: Always about:blank; the code tells problems apart.
      required:
      - code
      - detail
      - status
      - title
      - type
    Property:
      type: object
      properties:
        description:
          type: string
        name:
          type: string
        schema:
          type: object
          additionalProperties: true
        writable:
          type: boolean
      required:
      - description
      - name
      - schema
      - writable
    PublishCommand:
      allOf:
      - $ref: "#/components/schemas/Command"
      - type: object
        properties:
          output:
            anyOf:
            - $ref: "#/components/schemas/PublishOutput"
            - type: "null"
    PublishInput:
      type: object
      additionalProperties: false
      examples:
      - topic: RegisterKeyListener
        value:
          keyCode: SCROLL_KEY
      oneOf:
      - properties:
          topic:
            type: string
            enum:
            - SetDeviceTimeZone
          value:
            type: object
            additionalProperties: false
            properties:
              timeZone:
                type: string
                description: Such as Europe/Vienna.
                minLength: 1
            required:
            - timeZone
        title: SetDeviceTimeZone
      - properties:
          topic:
            type: string
            enum:
            - ConfigureKeyActionProcedure
          value:
            type: object
            additionalProperties: false
            properties:
              action:
                type: string
                enum:
                - Down
                - Up
              keyCode:
                type: string
                pattern: ^(OK_KEY_HALF|OK_KEY_FULL|SCROLL_KEY|POWER_KEY)$
              procedure:
                type: string
                description: Empty for none.
                pattern: ^(|TRIGGER_CAMERA_AUTOFOCUS|TRIGGER_CAMERA_TAKEPICTURE|TRIGGER_CAMERA_TAKEPICTURE_GET_CORRECTED_CROP|TRIGGER_CAMERA_TAKEPICTURE_GET_CORRECTED_DISPLAY_CROP|TRIGGER_VIDEO_RECORDING)$
            required:
            - action
            - keyCode
            - procedure
        title: ConfigureKeyActionProcedure
      - properties:
          topic:
            type: string
            enum:
            - RegisterKeyListener
          value:
            type: object
            additionalProperties: false
            properties:
              keyCode:
                type: string
                description: POWER_KEY gives no events.
                pattern: ^(OK_KEY_HALF|OK_KEY_FULL|SCROLL_KEY|POWER_KEY)$
            required:
            - keyCode
        title: RegisterKeyListener
      - properties:
          topic:
            type: string
            enum:
            - UnregisterKeyListener
          value:
            type: object
            additionalProperties: false
            properties:
              keyCode:
                type: string
                description: POWER_KEY gives no events.
                pattern: ^(OK_KEY_HALF|OK_KEY_FULL|SCROLL_KEY|POWER_KEY)$
            required:
            - keyCode
        title: UnregisterKeyListener
      - properties:
          topic:
            type: string
            enum:
            - GetFocusShiftCamera
          value:
            type: object
            additionalProperties: false
        title: GetFocusShiftCamera
      - properties:
          topic:
            type: string
            enum:
            - GetDistanceOfObject
          value:
            type: object
            additionalProperties: false
        title: GetDistanceOfObject
      - properties:
          topic:
            type: string
            enum:
            - GetDisplayResolution
          value:
            type: object
            additionalProperties: false
        title: GetDisplayResolution
      - properties:
          topic:
            type: string
            enum:
            - RenderText
          value:
            type: object
            additionalProperties: false
            properties:
              duration:
                type: integer
                description: In milliseconds.
                minimum: 0
              fontType:
                type: string
                default: Primary
                enum:
                - Primary
                - Secondary
              positionX:
                type: integer
                description: In pixels from the left.
              positionY:
                type: integer
                description: In pixels from the top.
              rotatedWithKnickbridgeAngle:
                type: boolean
                default: false
                description: Whether it turns with the hinge.
              text:
                type: string
                description: One line.
            required:
            - duration
            - positionX
            - positionY
            - text
        title: RenderText
      - properties:
          topic:
            type: string
            enum:
            - ConfigureCorrectedCropPicture
          value:
            type: object
            additionalProperties: false
            properties:
              height:
                type: integer
                minimum: 1
              width:
                type: integer
                description: In pixels.
                minimum: 1
            required:
            - height
            - width
        title: ConfigureCorrectedCropPicture
      - properties:
          topic:
            type: string
            enum:
            - RenderPixelGraphic
          value:
            type: object
            additionalProperties: false
            properties:
              duration:
                type: integer
                description: In milliseconds.
                minimum: 0
              graphic:
                type: string
                description: "A PNG in Base64. It is centred and not scaled, and black\
                  \ is invisible."
              rotatedWithKnickbridgeAngle:
                type: boolean
                default: false
                description: Whether it turns with the hinge.
            required:
            - duration
            - graphic
        title: RenderPixelGraphic
      - properties:
          topic:
            type: string
            enum:
            - StartLiveVideoStreaming
          value:
            type: object
            additionalProperties: false
        title: StartLiveVideoStreaming
      - properties:
          topic:
            type: string
            enum:
            - StopLiveVideoStreaming
          value:
            type: object
            additionalProperties: false
        title: StopLiveVideoStreaming
      - properties:
          topic:
            type: string
            enum:
            - SetLiveStreamSettings
          value:
            type: object
            additionalProperties: false
            properties:
              bitrate:
                type: integer
                description: "In the unit of LiveStreamStatus, which is not documented."
                minimum: 1
              frameRate:
                type: integer
                minimum: 1
              resolution:
                type: string
                pattern: ^(640x480|1280x720|1920x1080)$
            required:
            - bitrate
            - frameRate
            - resolution
        title: SetLiveStreamSettings
      - properties:
          topic:
            type: string
            enum:
            - RequestPictureThumbnails
          value:
            type: object
            additionalProperties: false
            properties:
              fileNames:
                type: array
                description: "When requesting files, an empty list means all."
                items:
                  type: string
            required:
            - fileNames
        title: RequestPictureThumbnails
      - properties:
          topic:
            type: string
            enum:
            - RequestPictures
          value:
            type: object
            additionalProperties: false
            properties:
              fileNames:
                type: array
                description: "When requesting files, an empty list means all."
                items:
                  type: string
            required:
            - fileNames
        title: RequestPictures
      - properties:
          topic:
            type: string
            enum:
            - ReceivedPicture
          value:
            type: object
            additionalProperties: false
            properties:
              fileName:
                type: string
                description: A file that the gateway has stored.
            required:
            - fileName
        title: ReceivedPicture
      - properties:
          topic:
            type: string
            enum:
            - RequestVideoThumbnails
          value:
            type: object
            additionalProperties: false
            properties:
              fileNames:
                type: array
                description: "When requesting files, an empty list means all."
                items:
                  type: string
            required:
            - fileNames
        title: RequestVideoThumbnails
      - properties:
          topic:
            type: string
            enum:
            - RequestVideos
          value:
            type: object
            additionalProperties: false
            properties:
              fileNames:
                type: array
                description: "When requesting files, an empty list means all."
                items:
                  type: string
            required:
            - fileNames
        title: RequestVideos
      - properties:
          topic:
            type: string
            enum:
            - ReceivedVideo
          value:
            type: object
            additionalProperties: false
            properties:
              fileName:
                type: string
                description: A file that the gateway has stored.
            required:
            - fileName
        title: ReceivedVideo
      properties:
        topic:
          type: string
          description: The name of an in-topic.
        value:
          type:
          - object
          - "null"
          additionalProperties: true
          description: Leave it out for a topic that has none.
      required:
      - topic
    PublishOutput:
      type: object
    Reading:
      type: object
      properties:
        adaptedFrom:
          anyOf:
          - type: "null"
          - type: string
            enum:
            - A
            - C
            - D50
            - D55
            - D65
            - D75
            - F2
            - F7
            - F11
          description: "Set if the values are only an estimate, adapted from this\
            \ illuminant."
        densities:
          $ref: "#/components/schemas/StringDensityMap"
          description: "By status: A, E and T from a spectrum, and I if the instrument\
            \ gives it."
        hex:
          type: string
          description: "sRGB, clipped to its gamut."
        illuminant:
          type: string
          enum:
          - A
          - C
          - D50
          - D55
          - D65
          - D75
          - F2
          - F7
          - F11
        lab:
          $ref: "#/components/schemas/Lab"
        lch:
          $ref: "#/components/schemas/Lch"
        luv:
          $ref: "#/components/schemas/Luv"
        mode:
          anyOf:
          - type: "null"
          - type: string
            enum:
            - M0
            - M1
            - M2
          description: Null if the instrument does not say.
        observer:
          type: integer
          format: int32
        spectrum:
          anyOf:
          - type: "null"
          - $ref: "#/components/schemas/Spectrum"
          description: Null if the instrument or its licence gives none.
        xyz:
          $ref: "#/components/schemas/Xyz"
          description: Y is 100 for the white.
      required:
      - densities
      - hex
      - illuminant
      - lab
      - lch
      - luv
      - observer
      - xyz
    ReadingLostEventData:
      type: object
      properties:
        code:
          type: string
          description: A stable name.
        detail:
          type: string
      required:
      - code
      - detail
    Recording:
      type: object
      properties:
        contentType:
          type: string
          description: "As it is served, judged by the name's extension."
        contexts:
          $ref: "#/components/schemas/Contexts"
        device:
          type: string
        direction:
          type:
          - string
          - "null"
          description: "The lens, such as front or rear."
        endTime:
          type:
          - string
          - "null"
          format: date-time
          description: "When it ended, if that is known."
        event:
          type: boolean
          description: Whether an incident or a person caused it.
        id:
          type: string
        missing:
          type: boolean
          description: "Its file is gone from the disk, or has another size."
        name:
          type: string
          description: The name that it came with. Several recordings may share one.
        origin:
          type: string
          enum:
          - device
          - live
          - upload
        protectedBy:
          type: array
          description: "What keeps it from clean-up, such as manual, event or run.\
            \ Empty if nothing does."
          items:
            type: string
        sha256:
          type: string
          description: "Of the content, in lower-case hexadecimal."
        size:
          type: integer
          format: int64
          description: In bytes.
        storedAt:
          type: string
          format: date-time
        thumbnail:
          type: boolean
          description: Whether it has a thumbnail.
        time:
          type: string
          format: date-time
          description: "When it began, or else when it was stored."
        track:
          type: boolean
          description: Whether it has a GPS track.
        type:
          type:
          - string
          - "null"
          description: "The clip's type, in the driver's words."
      required:
      - contentType
      - contexts
      - device
      - event
      - id
      - missing
      - name
      - origin
      - protectedBy
      - sha256
      - size
      - storedAt
      - thumbnail
      - time
      - track
    RecordingPage:
      type: object
      properties:
        items:
          type: array
          items:
            $ref: "#/components/schemas/Recording"
        next:
          type:
          - string
          - "null"
          description: Pass it as after for the next page; null on the last.
      required:
      - items
    RecordingRemovedEventData:
      type: object
      properties:
        id:
          type: string
        name:
          type: string
        origin:
          type: string
          enum:
          - device
          - live
          - upload
        reason:
          type: string
          enum:
          - deleted
          - quota
          - free-space
          - replaced
        type:
          type:
          - string
          - "null"
      required:
      - id
      - name
      - origin
      - reason
    RecordingStoredEventData:
      type: object
      properties:
        contentType:
          type: string
          description: "As it is served, judged by the name's extension."
        contexts:
          type: object
          properties:
            content:
              type: array
              description: "For its content and its track, and for changing it."
              items:
                type: string
            preview:
              type: array
              description: For its description and its thumbnail.
              items:
                type: string
          required:
          - content
          - preview
        device:
          type: string
        direction:
          type:
          - string
          - "null"
          description: "The lens, such as front or rear."
        endTime:
          type:
          - string
          - "null"
          format: date-time
          description: "When it ended, if that is known."
        event:
          type: boolean
          description: Whether an incident or a person caused it.
        id:
          type: string
        missing:
          type: boolean
          description: "Its file is gone from the disk, or has another size."
        name:
          type: string
          description: The name that it came with. Several recordings may share one.
        origin:
          type: string
          enum:
          - device
          - live
          - upload
        protectedBy:
          type: array
          description: "What keeps it from clean-up, such as manual, event or run.\
            \ Empty if nothing does."
          items:
            type: string
        sha256:
          type: string
          description: "Of the content, in lower-case hexadecimal."
        size:
          type: integer
          description: In bytes.
        storedAt:
          type: string
          format: date-time
        thumbnail:
          type: boolean
          description: Whether it has a thumbnail.
        time:
          type: string
          format: date-time
          description: "When it began, or else when it was stored."
        track:
          type: boolean
          description: Whether it has a GPS track.
        type:
          type:
          - string
          - "null"
          description: "The clip's type, in the driver's words."
      required:
      - contentType
      - contexts
      - device
      - event
      - id
      - missing
      - name
      - origin
      - protectedBy
      - sha256
      - size
      - storedAt
      - thumbnail
      - time
      - track
    ReleaseContextCommand:
      allOf:
      - $ref: "#/components/schemas/Command"
      - type: object
        properties:
          output:
            anyOf:
            - $ref: "#/components/schemas/ReleaseContextOutput"
            - type: "null"
    ReleaseContextInput:
      type: object
      additionalProperties: false
      properties:
        client:
          type:
          - string
          - "null"
          description: Tells apart programs that share a token. Each has uses of its
            own.
          maxLength: 100
        context:
          type:
          - string
          - "null"
          description: "Without it, all that this client uses."
          maxLength: 100
    ReleaseContextOutput:
      type: object
      properties:
        released:
          type: array
          description: Empty if this client used none of them.
          items:
            type: object
            properties:
              clients:
                type: integer
                description: How many clients use it now.
              context:
                type: string
            required:
            - clients
            - context
      required:
      - released
    RemoteSettings:
      type: object
      additionalProperties: false
      properties:
        certificateSha256:
          type:
          - string
          - "null"
          description: "Trust exactly the certificate with this fingerprint, such\
            \ as a self-signed one."
          pattern: "^([0-9a-fA-F]{2}:?){32}$"
        device:
          type: string
          description: The device's id on the far gateway.
          pattern: "^[a-z0-9-]{1,64}$"
        hardwareId:
          type:
          - string
          - "null"
          description: The MAC address or serial number by which a scan finds the
            device at a new address.
          pattern: "^[!-~][ -~]{3,63}$"
        keepLive:
          type: boolean
          default: false
          description: "Keep the live picture on the gateway during a run, as a second\
            \ copy."
        token:
          type: string
          description: "A token of the far gateway for that device, with the control\
            \ scope, or read to only watch."
          pattern: "^[!-~]+$"
          writeOnly: true
        url:
          type: string
          format: uri
          description: "The far gateway, such as https://lab-pc.example:8080."
        wifi:
          type:
          - object
          - "null"
          additionalProperties: false
          description: An access point to join first. The device is then reached through
            that interface only.
          properties:
            hidden:
              type: boolean
              default: false
              description: Whether the network hides its name.
            interface:
              type: string
              description: "A Wi-Fi interface other than the uplink, such as wlan1."
            passphrase:
              type:
              - string
              - "null"
              description: For WPA2 or WPA3. Leave it out for an open network.
              writeOnly: true
            ssid:
              type:
              - string
              - "null"
              description: The network's name. Give this or ssidPrefix.
            ssidPrefix:
              type:
              - string
              - "null"
              description: How the name starts. Exactly one network in range must
                match.
          required:
          - interface
      required:
      - device
      - token
      - url
    ResumeCommand:
      allOf:
      - $ref: "#/components/schemas/Command"
      - type: object
        properties:
          output:
            anyOf:
            - $ref: "#/components/schemas/ResumeOutput"
            - type: "null"
    ResumeForcesCommand:
      allOf:
      - $ref: "#/components/schemas/Command"
      - type: object
        properties:
          output:
            anyOf:
            - $ref: "#/components/schemas/ResumeForcesOutput"
            - type: "null"
    ResumeForcesInput:
      type: object
      additionalProperties: false
    ResumeForcesOutput:
      type: object
    ResumeInput:
      type: object
      additionalProperties: false
      properties:
        pattern:
          type:
          - string
          - "null"
        playback:
          type:
          - integer
          - "null"
    ResumeOutput:
      type: object
      properties:
        count:
          type: integer
      required:
      - count
    RgbFeedbackValue:
      type: boolean
    RtspSettings:
      type: object
      additionalProperties: false
      properties:
        certificateSha256:
          type:
          - string
          - "null"
          description: "Trust exactly the certificate with this fingerprint, such\
            \ as a camera's self-signed one."
          pattern: "^([0-9a-fA-F]{2}:?){32}$"
        frameTimeout:
          type: string
          format: duration
          default: PT10S
          description: How long a picture may take before the stream is opened again.
        hardwareId:
          type:
          - string
          - "null"
          description: The MAC address or serial number by which a scan finds the
            device at a new address.
          pattern: "^[!-~][ -~]{3,63}$"
        maxFps:
          type:
          - integer
          - "null"
          description: Pictures beyond this many a second are left out.
          maximum: 120
          minimum: 1
        maxHeight:
          type:
          - integer
          - "null"
          description: Higher pictures are scaled down.
          maximum: 8192
          minimum: 16
        maxWidth:
          type:
          - integer
          - "null"
          description: Wider pictures are scaled down.
          maximum: 8192
          minimum: 16
        password:
          type:
          - string
          - "null"
          description: For Basic or Digest login.
          writeOnly: true
        transport:
          type: string
          default: tcp
          description: How the camera sends its packets.
          enum:
          - tcp
          - udp
        url:
          type: string
          format: uri
          description: "The stream, over rtsp or rtsps."
        username:
          type:
          - string
          - "null"
          description: For Basic or Digest login.
        wifi:
          type:
          - object
          - "null"
          additionalProperties: false
          description: An access point to join first. The device is then reached through
            that interface only.
          properties:
            hidden:
              type: boolean
              default: false
              description: Whether the network hides its name.
            interface:
              type: string
              description: "A Wi-Fi interface other than the uplink, such as wlan1."
            passphrase:
              type:
              - string
              - "null"
              description: For WPA2 or WPA3. Leave it out for an open network.
              writeOnly: true
            ssid:
              type:
              - string
              - "null"
              description: The network's name. Give this or ssidPrefix.
            ssidPrefix:
              type:
              - string
              - "null"
              description: How the name starts. Exactly one network in range must
                match.
          required:
          - interface
      required:
      - url
    RumbleCommand:
      allOf:
      - $ref: "#/components/schemas/Command"
      - type: object
        properties:
          output:
            anyOf:
            - $ref: "#/components/schemas/RumbleOutput"
            - type: "null"
    RumbleInput:
      type: object
      additionalProperties: false
      properties:
        durationMs:
          type: integer
          description: 0 is endless.
          maximum: 3600000
          minimum: 0
        strength:
          type: number
          maximum: 1
          minimum: 0
      required:
      - durationMs
      - strength
    RumbleOutput:
      type: object
    Run:
      type: object
      properties:
        closedAt:
          type:
          - string
          - "null"
          format: date-time
          description: "When it ended, in whatever way; null while it is open."
        device:
          type: string
        driver:
          type: string
        id:
          type: string
        label:
          type:
          - string
          - "null"
          description: The first label that it had.
        labels:
          type: array
          description: "Every label that it had, or may have had, up to 100."
          items:
            type: string
        openedAt:
          type: string
          format: date-time
          description: When the start was first sent.
        startedAt:
          type:
          - string
          - "null"
          format: date-time
          description: When the device confirmed the start; null if it never did.
        state:
          type: string
          enum:
          - unconfirmed
          - recording
          - stopped
          - superseded
          - device-removed
        stoppedAt:
          type:
          - string
          - "null"
          format: date-time
          description: When the device confirmed the stop; null if it never did.
      required:
      - device
      - driver
      - id
      - labels
      - openedAt
      - state
    RunEffectCommand:
      allOf:
      - $ref: "#/components/schemas/Command"
      - type: object
        properties:
          output:
            anyOf:
            - $ref: "#/components/schemas/RunEffectOutput"
            - type: "null"
    RunEffectInput:
      type: object
      additionalProperties: false
      properties:
        effect:
          type: string
          pattern: "^[A-Za-z0-9][A-Za-z0-9._-]{0,63}$"
        repeats:
          type: integer
          default: 1
          description: How often it plays; 0 is endless.
          minimum: 0
      required:
      - effect
    RunEffectOutput:
      type: object
      properties:
        effect:
          type: string
        endless:
          type: boolean
          description: Whether it runs until it is stopped.
        loaded:
          type: boolean
          description: Whether it has a slot. One without gets it back when it is
            run.
        state:
          type: string
          enum:
          - stopped
          - playing
          - paused
        type:
          type: string
          enum:
          - constant
          - ramp
          - sine
          - square
          - triangle
          - sawtooth-up
          - sawtooth-down
          - spring
          - damper
          - inertia
          - friction
          - rumble
          - custom
      required:
      - effect
      - endless
      - loaded
      - state
      - type
    RunEntry:
      type: object
      properties:
        data:
          additionalProperties: true
        time:
          type: string
          format: date-time
        type:
          type: string
          description: "command, no-reply, property, status, device, gap, gateway-down,\
            \ gateway-up, clock-step, superseded, live-interrupted or live-resumed."
      required:
      - data
      - time
      - type
    RunPage:
      type: object
      properties:
        items:
          type: array
          items:
            $ref: "#/components/schemas/Run"
        next:
          type:
          - string
          - "null"
          description: Pass it as after for the next page; null on the last.
      required:
      - items
    RunRecord:
      type: object
      properties:
        closedAt:
          type:
          - string
          - "null"
          format: date-time
          description: "When it ended, in whatever way; null while it is open."
        device:
          type: string
        driver:
          type: string
        files:
          type: array
          description: "Its finished live files, and the archived clips that overlap\
            \ it."
          items:
            $ref: "#/components/schemas/Recording"
        id:
          type: string
        label:
          type:
          - string
          - "null"
          description: The first label that it had.
        labels:
          type: array
          description: "Every label that it had, or may have had, up to 100."
          items:
            type: string
        omitted:
          type: integer
          format: int64
          description: How many entries did not fit into the timeline.
        openedAt:
          type: string
          format: date-time
          description: When the start was first sent.
        outages:
          type: array
          items:
            $ref: "#/components/schemas/Outage"
        startedAt:
          type:
          - string
          - "null"
          format: date-time
          description: When the device confirmed the start; null if it never did.
        state:
          type: string
          enum:
          - unconfirmed
          - recording
          - stopped
          - superseded
          - device-removed
        stoppedAt:
          type:
          - string
          - "null"
          format: date-time
          description: When the device confirmed the stop; null if it never did.
        timeline:
          type: array
          description: In the order in which the gateway learned of them.
          items:
            $ref: "#/components/schemas/RunEntry"
      required:
      - device
      - driver
      - files
      - id
      - labels
      - omitted
      - openedAt
      - outages
      - state
      - timeline
    Scan:
      type: object
      properties:
        duration:
          type: string
          format: duration
        endedAt:
          type:
          - string
          - "null"
          format: date-time
        found:
          type: integer
          format: int32
          description: How many results it has.
        id:
          type: string
        links:
          type: array
          items:
            $ref: "#/components/schemas/LinkScan"
        startedAt:
          type: string
          format: date-time
        status:
          type: string
          enum:
          - running
          - finished
          - stopped
          - unavailable
        truncated:
          type: boolean
          description: "Whether results were left out, past 1000 sightings."
      required:
      - duration
      - found
      - id
      - links
      - startedAt
      - status
      - truncated
    ScanCommand:
      allOf:
      - $ref: "#/components/schemas/Command"
      - type: object
        properties:
          output:
            anyOf:
            - $ref: "#/components/schemas/ScanOutput"
            - type: "null"
    ScanInput:
      type: object
      additionalProperties: false
      properties:
        duration:
          type: string
          format: duration
          default: PT5S
          description: From PT1S to PT20S.
    ScanOutput:
      type: object
      properties:
        bluetoothProblem:
          type:
          - string
          - "null"
          description: "Why Bluetooth was not searched, if it was not."
        instruments:
          type: array
          description: "Those on USB first, then by signal strength."
          items:
            type: object
            properties:
              deviceId:
                type: string
                description: For the setting of that name.
              link:
                anyOf:
                - type: "null"
                - type: string
                  enum:
                  - ble
                  - usb
              model:
                type: string
              rssi:
                type:
                - integer
                - "null"
                description: In dBm; null on USB.
            required:
            - deviceId
            - model
      required:
      - instruments
    ScanPage:
      type: object
      properties:
        items:
          type: array
          items:
            $ref: "#/components/schemas/Scan"
        next:
          type:
          - string
          - "null"
          description: Pass it as after for the next page; null on the last.
      required:
      - items
    ScanRequest:
      type: object
      examples:
      - links:
        - ble
      properties:
        duration:
          type: string
          format: duration
          default: PT10S
          description: From PT1S to PT10M.
        links:
          type:
          - array
          - "null"
          description: "Left out, all of them."
          items:
            type: string
            enum:
            - ble
            - wifi
            - mdns
            - lsdp
            - serial
            - input
          minItems: 1
    ScanResult:
      type: object
      properties:
        device:
          type:
          - string
          - "null"
          description: The id under which the gateway already holds it.
        hardwareId:
          type:
          - string
          - "null"
          description: A MAC address or serial number.
        id:
          type: string
          description: Stays the same within its scan.
        name:
          type:
          - string
          - "null"
        needs:
          type: array
          description: "Settings to add to the suggestion first, such as wifi.passphrase."
          items:
            type: string
        note:
          type:
          - string
          - "null"
          description: What is uncertain about the suggestion.
        sightings:
          type: array
          description: What each scanner saw of it.
          items:
            $ref: "#/components/schemas/Sighting"
        suggestion:
          anyOf:
          - type: "null"
          - $ref: "#/components/schemas/Suggestion"
          description: "The body for PUT /devices/{id}; null if no driver matches."
      required:
      - id
      - needs
      - sightings
    ScanResultPage:
      type: object
      properties:
        items:
          type: array
          items:
            $ref: "#/components/schemas/ScanResult"
        next:
          type:
          - string
          - "null"
          description: Pass it as after for the next page; null on the last.
      required:
      - items
    SendFileCommand:
      allOf:
      - $ref: "#/components/schemas/Command"
      - type: object
        properties:
          output:
            anyOf:
            - $ref: "#/components/schemas/SendFileOutput"
            - type: "null"
    SendFileInput:
      type: object
      additionalProperties: false
      properties:
        fileName:
          type:
          - string
          - "null"
          description: "Replaces a file of this name. Without it, the recording's\
            \ name behind a random prefix."
        recording:
          type: string
          description: The id of one of this device's recordings.
        topic:
          type: string
          default: Picture
          description: The file topic on which the upload is announced.
          pattern: ^(Picture|Video|CorrectedCropPicture)$
      required:
      - recording
    SendFileOutput:
      type: object
      properties:
        fileId:
          type: string
          format: uuid
        fileName:
          type: string
        size:
          type: integer
          description: In bytes.
      required:
      - fileId
      - fileName
      - size
    SetLabelCommand:
      allOf:
      - $ref: "#/components/schemas/Command"
      - type: object
        properties:
          output:
            anyOf:
            - $ref: "#/components/schemas/SetLabelOutput"
            - type: "null"
    SetLabelInput:
      type: object
      additionalProperties: false
      examples:
      - text: A12
      properties:
        text:
          type: string
          description: "The label, such as an exam id."
          maxLength: 64
          pattern: "^[ -~]*$"
      required:
      - text
    SetLabelOutput:
      type: object
    SetVariableCommand:
      allOf:
      - $ref: "#/components/schemas/Command"
      - type: object
        properties:
          output:
            anyOf:
            - $ref: "#/components/schemas/SetVariableOutput"
            - type: "null"
    SetVariableInput:
      type: object
      additionalProperties: false
      properties:
        name:
          type: string
          description: "NAD's name for it, such as Main.Bass."
          maxLength: 64
          pattern: "^[A-Za-z][A-Za-z0-9]*(\\.[A-Za-z0-9]+){1,7}$"
        value:
          type: string
          description: "As the unit spells it, such as On or -4."
          pattern: "^[ -<>@-~]{1,64}$"
      required:
      - name
      - value
    SetVariableOutput:
      type: object
      properties:
        name:
          type: string
          description: "NAD's name for it, such as Main.Bass."
        value:
          type:
          - string
          - "null"
          description: Null only if the unit confirmed a step without a value.
      required:
      - name
    SetZoneCommand:
      allOf:
      - $ref: "#/components/schemas/Command"
      - type: object
        properties:
          output:
            anyOf:
            - $ref: "#/components/schemas/SetZoneOutput"
            - type: "null"
    SetZoneInput:
      type: object
      additionalProperties: false
      properties:
        mute:
          type:
          - boolean
          - "null"
        power:
          type:
          - boolean
          - "null"
        source:
          type:
          - string
          - "null"
          description: The id or name of an input.
        volume:
          type:
          - number
          - "null"
          description: In dB.
        zone:
          type: integer
          description: The main zone is set through the properties.
          maximum: 4
          minimum: 2
      required:
      - zone
    SetZoneOutput:
      type: object
    Sighting:
      type: object
      properties:
        address:
          type: string
          description: "A BLE address, a BSSID, an IP address or a path."
        details:
          $ref: "#/components/schemas/StringStringMap"
          description: "Further facts, such as port, model or vendorId."
        hardwareId:
          type:
          - string
          - "null"
          description: A MAC address or serial number.
        link:
          type: string
          enum:
          - ble
          - wifi
          - mdns
          - lsdp
          - serial
          - input
        name:
          type:
          - string
          - "null"
          description: The advertised name or SSID.
        rssi:
          type:
          - integer
          - "null"
          format: int32
          description: In dBm.
        services:
          type: array
          description: "Service UUIDs, the mDNS type or LSDP classes."
          items:
            type: string
      required:
      - address
      - details
      - link
      - services
    SkineticSettings:
      type: object
      additionalProperties: false
      properties:
        actuators:
          type:
          - object
          - "null"
          additionalProperties:
            type: array
            items:
              type: array
              items:
                type: integer
          description: "By position, such as VestFront: rows of actuator numbers from\
            \ 0 to 19, from the top left."
        library:
          type: string
          description: The path of your libSkineticSDK.so or SkineticSDK.dll.
          pattern: "^(/|[A-Za-z]:[\\\\/])[^\\\\/?\\x00-\\x1f\\x7f][^\\x00-\\x1f\\\
            x7f]{0,1023}$"
        link:
          type: string
          default: auto
          description: "auto tries Bluetooth, USB and Wi-Fi in that order."
          enum:
          - auto
          - bluetooth
          - usb
          - wifi
        serial:
          type:
          - integer
          - "null"
          description: "Its serial number, or 0 for the first found. Left out, nearby\
            \ lists those in reach."
          maximum: 4294967295
          minimum: 0
        signal:
          type: integer
          default: 0
          description: "The vendor's waveform for dots, paths and bHaptics patterns."
          minimum: 0
      required:
      - library
    SourceValue:
      type: string
    Spectrum:
      type: object
      properties:
        startNm:
          type: integer
          format: int32
        stepNm:
          type: integer
          format: int32
        values:
          type: array
          description: 1 is a perfect white; brightened paper exceeds it.
          items:
            type: number
            format: double
      required:
      - startNm
      - stepNm
      - values
    Standard:
      type: object
      properties:
        formula:
          type: string
          enum:
          - cie76
          - cie94
          - cie94-textiles
          - cmc
          - cmc-1-1
          - ciede2000
        hex:
          type: string
          description: "sRGB, clipped to its gamut."
        id:
          type: string
        illuminant:
          type: string
          enum:
          - A
          - C
          - D50
          - D55
          - D65
          - D75
          - F2
          - F7
          - F11
        lab:
          $ref: "#/components/schemas/Lab"
        measurement:
          type:
          - string
          - "null"
          description: The id of the measurement that it was taken from.
        mode:
          anyOf:
          - type: "null"
          - type: string
            enum:
            - M0
            - M1
            - M2
          description: The reading to compare with; null for the first.
        name:
          type: string
        observer:
          type: integer
          format: int32
        spectrum:
          anyOf:
          - type: "null"
          - $ref: "#/components/schemas/Spectrum"
          description: "With one, it can be compared under any white."
        tolerance:
          type: number
          format: double
          description: The largest difference that passes.
      required:
      - formula
      - hex
      - id
      - illuminant
      - lab
      - name
      - observer
      - tolerance
    StandardPage:
      type: object
      properties:
        items:
          type: array
          items:
            $ref: "#/components/schemas/Standard"
        next:
          type:
          - string
          - "null"
          description: Pass it as after for the next page; null on the last.
      required:
      - items
    StandardSpec:
      type: object
      examples:
      - lab:
          a: 74
          b: -3
          l: 48
        name: Brand red
      properties:
        formula:
          type: string
          default: ciede2000
          enum:
          - cie76
          - cie94
          - cie94-textiles
          - cmc
          - cmc-1-1
          - ciede2000
        illuminant:
          anyOf:
          - type: "null"
          - type: string
            enum:
            - A
            - C
            - D50
            - D55
            - D65
            - D75
            - F2
            - F7
            - F11
          description: "Left out, that of the measurement, or else D50."
        lab:
          anyOf:
          - type: "null"
          - $ref: "#/components/schemas/Lab"
          description: The colour under the illuminant and observer.
        measurement:
          type:
          - string
          - "null"
          description: The id of a measurement to take the colour from.
        mode:
          anyOf:
          - type: "null"
          - type: string
            enum:
            - M0
            - M1
            - M2
          description: "The reading to take, and to compare with. Left out, the first."
        name:
          type:
          - string
          - "null"
          description: "Left out, the id. POST needs it, to derive the id from."
        observer:
          type:
          - integer
          - "null"
          format: int32
          description: "2 or 10 degrees. Left out, that of the measurement, or else\
            \ 2."
        spectrum:
          anyOf:
          - type: "null"
          - $ref: "#/components/schemas/Spectrum"
          description: The colour under any white.
        tolerance:
          type: number
          format: double
          default: 2
          description: "The largest difference that passes, from 0 to 200."
    StartRecordingCommand:
      allOf:
      - $ref: "#/components/schemas/Command"
      - type: object
        properties:
          output:
            anyOf:
            - $ref: "#/components/schemas/StartRecordingOutput"
            - type: "null"
    StartRecordingInput:
      type: object
      additionalProperties: false
      examples:
      - label: A12
      properties:
        label:
          type:
          - string
          - "null"
          description: "Set before the recording starts. Left out, the camera keeps\
            \ its label."
          maxLength: 64
          pattern: "^[ -~]*$"
    StartRecordingOutput:
      type: object
    StatedColour:
      type: object
      properties:
        a:
          type: number
          format: double
        b:
          type: number
          format: double
        illuminant:
          anyOf:
          - type: "null"
          - type: string
            enum:
            - A
            - C
            - D50
            - D55
            - D65
            - D75
            - F2
            - F7
            - F11
        l:
          type: number
          format: double
        observer:
          type:
          - integer
          - "null"
          format: int32
          description: 2 or 10 degrees.
      required:
      - a
      - b
      - l
    Status:
      type: object
      properties:
        code:
          type:
          - string
          - "null"
          description: A stable name for the reason.
        reason:
          type:
          - string
          - "null"
          description: "While offline or asking for a PIN, the cause and its cure."
        since:
          type: string
          format: date-time
          description: When the state last changed.
        state:
          type: string
          enum:
          - connecting
          - online
          - offline
          - released
      required:
      - since
      - state
    StepVariableCommand:
      allOf:
      - $ref: "#/components/schemas/Command"
      - type: object
        properties:
          output:
            anyOf:
            - $ref: "#/components/schemas/StepVariableOutput"
            - type: "null"
    StepVariableInput:
      type: object
      additionalProperties: false
      properties:
        direction:
          type: string
          description: Up is the next value.
          enum:
          - up
          - down
        name:
          type: string
          description: "NAD's name for it, such as Main.Bass."
          maxLength: 64
          pattern: "^[A-Za-z][A-Za-z0-9]*(\\.[A-Za-z0-9]+){1,7}$"
      required:
      - direction
      - name
    StepVariableOutput:
      type: object
      properties:
        name:
          type: string
          description: "NAD's name for it, such as Main.Bass."
        value:
          type:
          - string
          - "null"
          description: Null only if the unit confirmed a step without a value.
      required:
      - name
    StepVolumeCommand:
      allOf:
      - $ref: "#/components/schemas/Command"
      - type: object
        properties:
          output:
            anyOf:
            - $ref: "#/components/schemas/StepVolumeOutput"
            - type: "null"
    StepVolumeInput:
      type: object
      additionalProperties: false
      properties:
        direction:
          type: string
          description: Up is louder.
          enum:
          - up
          - down
      required:
      - direction
    StepVolumeOutput:
      type: object
    StopCommand:
      allOf:
      - $ref: "#/components/schemas/Command"
      - type: object
        properties:
          output:
            anyOf:
            - $ref: "#/components/schemas/StopOutput"
            - type: "null"
    StopEffectCommand:
      allOf:
      - $ref: "#/components/schemas/Command"
      - type: object
        properties:
          output:
            anyOf:
            - $ref: "#/components/schemas/StopEffectOutput"
            - type: "null"
    StopEffectInput:
      type: object
      additionalProperties: false
      properties:
        effect:
          type:
          - string
          - "null"
          description: "Without it, all."
          pattern: "^[A-Za-z0-9][A-Za-z0-9._-]{0,63}$"
    StopEffectOutput:
      type: object
    StopInput:
      type: object
      additionalProperties: false
      properties:
        fadeMs:
          type: integer
          default: 0
          maximum: 60000
          minimum: 0
        pattern:
          type:
          - string
          - "null"
        playback:
          type:
          - integer
          - "null"
    StopOutput:
      type: object
      properties:
        count:
          type: integer
      required:
      - count
    StopRecordingCommand:
      allOf:
      - $ref: "#/components/schemas/Command"
      - type: object
        properties:
          output:
            anyOf:
            - $ref: "#/components/schemas/StopRecordingOutput"
            - type: "null"
    StopRecordingInput:
      type: object
      additionalProperties: false
    StopRecordingOutput:
      type: object
    StopRumbleCommand:
      allOf:
      - $ref: "#/components/schemas/Command"
      - type: object
        properties:
          output:
            anyOf:
            - $ref: "#/components/schemas/StopRumbleOutput"
            - type: "null"
    StopRumbleInput:
      type: object
      additionalProperties: false
    StopRumbleOutput:
      type: object
    Storage:
      type: object
      properties:
        count:
          type: integer
          format: int64
          description: Recordings whose files are there.
        freeBytes:
          type: integer
          format: int64
          description: On the archive's disk.
        maxBytes:
          type:
          - integer
          - "null"
          format: int64
          description: "The quota, if there is one."
        minFreeBytes:
          type: integer
          format: int64
          description: The floor under freeBytes.
        protectedBytes:
          type: integer
          format: int64
          description: The part of that which clean-up may not remove.
        roomBytes:
          type: integer
          format: int64
          description: How much more would fit if every unprotected recording went.
            At 0 the archive is full.
        usedBytes:
          type: integer
          format: int64
          description: "Their size, with thumbnails and tracks."
      required:
      - count
      - freeBytes
      - minFreeBytes
      - protectedBytes
      - roomBytes
      - usedBytes
    StringDensityMap:
      type: object
      additionalProperties:
        $ref: "#/components/schemas/Density"
    StringStringMap:
      type: object
      additionalProperties:
        type: string
    Suggestion:
      type: object
      properties:
        driver:
          type: string
        name:
          type:
          - string
          - "null"
        settings:
          type: object
          additionalProperties: true
      required:
      - driver
      - settings
    SwapSideCommand:
      allOf:
      - $ref: "#/components/schemas/Command"
      - type: object
        properties:
          output:
            anyOf:
            - $ref: "#/components/schemas/SwapSideOutput"
            - type: "null"
    SwapSideInput:
      type: object
      additionalProperties: false
    SwapSideOutput:
      type: object
      properties:
        side:
          type: string
          description: The side that it is on now.
          enum:
          - left
          - right
      required:
      - side
    SyncClipsCommand:
      allOf:
      - $ref: "#/components/schemas/Command"
      - type: object
        properties:
          output:
            anyOf:
            - $ref: "#/components/schemas/SyncClipsOutput"
            - type: "null"
    SyncClipsInput:
      type: object
      additionalProperties: false
      examples:
      - from: 2030-01-31T08:00:00Z
        types:
        - event
      properties:
        directions:
          type:
          - array
          - "null"
          description: "Only these lenses, such as front. Left out or empty, all."
          items:
            type: string
          maxItems: 64
        from:
          type:
          - string
          - "null"
          format: date-time
          description: Only clips that began at this time or later.
        to:
          type:
          - string
          - "null"
          format: date-time
          description: Only clips that began before this time.
        types:
          type:
          - array
          - "null"
          description: "Only these types, such as impact. Left out or empty, all."
          items:
            type: string
          maxItems: 64
    SyncClipsOutput:
      type: object
      properties:
        bytes:
          type: integer
          description: Their size.
        code:
          type:
          - string
          - "null"
          description: "Names why it waits, is paused or has failed."
        copied:
          type: integer
          description: Clips that this sync has stored.
        current:
          type:
          - object
          - "null"
          description: The clip that is being copied.
          properties:
            name:
              type: string
            received:
              type: integer
              description: In bytes.
            size:
              type:
              - integer
              - "null"
              description: "In bytes, if the device tells."
          required:
          - name
          - received
        endedAt:
          type:
          - string
          - "null"
          format: date-time
        failed:
          type: integer
          description: Clips that could not be copied.
        leftOut:
          type: array
          description: "Up to 20 of the failed and skipped clips, the failed ones\
            \ first."
          items:
            type: object
            properties:
              code:
                type: string
              name:
                type: string
              reason:
                type: string
            required:
            - code
            - name
            - reason
        reason:
          type:
          - string
          - "null"
          description: The cause and its cure.
        remaining:
          type: integer
          description: "Clips still to copy, with the current one."
        skipped:
          type: integer
          description: "Clips that are still being recorded, or are too old for a\
            \ full archive."
        startedAt:
          type:
          - string
          - "null"
          format: date-time
        state:
          type: string
          enum:
          - idle
          - running
          - waiting
          - paused
          - done
          - cancelled
          - failed
      required:
      - bytes
      - copied
      - failed
      - leftOut
      - remaining
      - skipped
      - state
    SyncEventData:
      type: object
      properties:
        bytes:
          type: integer
          description: Their size.
        code:
          type:
          - string
          - "null"
          description: "Names why it waits, is paused or has failed."
        copied:
          type: integer
          description: Clips that this sync has stored.
        current:
          type:
          - object
          - "null"
          description: The clip that is being copied.
          properties:
            name:
              type: string
            received:
              type: integer
              description: In bytes.
            size:
              type:
              - integer
              - "null"
              description: "In bytes, if the device tells."
          required:
          - name
          - received
        endedAt:
          type:
          - string
          - "null"
          format: date-time
        failed:
          type: integer
          description: Clips that could not be copied.
        leftOut:
          type: array
          description: "Up to 20 of the failed and skipped clips, the failed ones\
            \ first."
          items:
            type: object
            properties:
              code:
                type: string
              name:
                type: string
              reason:
                type: string
            required:
            - code
            - name
            - reason
        reason:
          type:
          - string
          - "null"
          description: The cause and its cure.
        remaining:
          type: integer
          description: "Clips still to copy, with the current one."
        skipped:
          type: integer
          description: "Clips that are still being recorded, or are too old for a\
            \ full archive."
        startedAt:
          type:
          - string
          - "null"
          format: date-time
        state:
          type: string
          enum:
          - idle
          - running
          - waiting
          - paused
          - done
          - cancelled
          - failed
      required:
      - bytes
      - copied
      - failed
      - leftOut
      - remaining
      - skipped
      - state
    SyncProgressEventData:
      type: object
      properties:
        bytes:
          type: integer
          description: Their size.
        code:
          type:
          - string
          - "null"
          description: "Names why it waits, is paused or has failed."
        copied:
          type: integer
          description: Clips that this sync has stored.
        current:
          type:
          - object
          - "null"
          description: The clip that is being copied.
          properties:
            name:
              type: string
            received:
              type: integer
              description: In bytes.
            size:
              type:
              - integer
              - "null"
              description: "In bytes, if the device tells."
          required:
          - name
          - received
        endedAt:
          type:
          - string
          - "null"
          format: date-time
        failed:
          type: integer
          description: Clips that could not be copied.
        leftOut:
          type: array
          description: "Up to 20 of the failed and skipped clips, the failed ones\
            \ first."
          items:
            type: object
            properties:
              code:
                type: string
              name:
                type: string
              reason:
                type: string
            required:
            - code
            - name
            - reason
        reason:
          type:
          - string
          - "null"
          description: The cause and its cure.
        remaining:
          type: integer
          description: "Clips still to copy, with the current one."
        skipped:
          type: integer
          description: "Clips that are still being recorded, or are too old for a\
            \ full archive."
        startedAt:
          type:
          - string
          - "null"
          format: date-time
        state:
          type: string
          enum:
          - idle
          - running
          - waiting
          - paused
          - done
          - cancelled
          - failed
      required:
      - bytes
      - copied
      - failed
      - leftOut
      - remaining
      - skipped
      - state
    SyncStatus:
      type: object
      properties:
        bytes:
          type: integer
          format: int64
          description: Their size.
        code:
          type:
          - string
          - "null"
          description: "Names why it waits, is paused or has failed."
        copied:
          type: integer
          format: int32
          description: Clips that this sync has stored.
        current:
          anyOf:
          - type: "null"
          - $ref: "#/components/schemas/Current"
          description: The clip that is being copied.
        endedAt:
          type:
          - string
          - "null"
          format: date-time
        failed:
          type: integer
          format: int32
          description: Clips that could not be copied.
        leftOut:
          type: array
          description: "Up to 20 of the failed and skipped clips, the failed ones\
            \ first."
          items:
            $ref: "#/components/schemas/LeftOut"
        reason:
          type:
          - string
          - "null"
          description: The cause and its cure.
        remaining:
          type: integer
          format: int32
          description: "Clips still to copy, with the current one."
        skipped:
          type: integer
          format: int32
          description: "Clips that are still being recorded, or are too old for a\
            \ full archive."
        startedAt:
          type:
          - string
          - "null"
          format: date-time
        state:
          type: string
          enum:
          - idle
          - running
          - waiting
          - paused
          - done
          - cancelled
          - failed
      required:
      - bytes
      - copied
      - failed
      - leftOut
      - remaining
      - skipped
      - state
    TemperatureCompensationValue:
      type: boolean
    TestLedsCommand:
      allOf:
      - $ref: "#/components/schemas/Command"
      - type: object
        properties:
          output:
            anyOf:
            - $ref: "#/components/schemas/TestLedsOutput"
            - type: "null"
    TestLedsInput:
      type: object
      additionalProperties: false
    TestLedsOutput:
      type: object
    Token:
      type: object
      properties:
        contexts:
          type:
          - array
          - "null"
          description: Null for all.
          items:
            type: string
        createdAt:
          type: string
          format: date-time
        devices:
          type:
          - array
          - "null"
          description: Null for all.
          items:
            type: string
        expiresAt:
          type:
          - string
          - "null"
          format: date-time
        id:
          type: string
        issuer:
          type: string
          description: "The id of the token that issued it; revoking that one revokes\
            \ this one. For an external token, oidc: and its subject."
        name:
          type: string
        scopes:
          type: array
          items:
            type: string
            enum:
            - read
            - control
            - admin
        token:
          type:
          - string
          - "null"
          description: "The bearer token, only in the reply that creates it."
      required:
      - createdAt
      - id
      - issuer
      - name
      - scopes
    TokenPage:
      type: object
      properties:
        items:
          type: array
          items:
            $ref: "#/components/schemas/Token"
        next:
          type:
          - string
          - "null"
          description: Pass it as after for the next page; null on the last.
      required:
      - items
    TokenRequest:
      type: object
      examples:
      - devices:
        - car-7
        expiresIn: P30D
        name: yard screen
        scopes:
        - read
      properties:
        contexts:
          type:
          - array
          - "null"
          description: "The contexts that it is limited to, on devices that have any.\
            \ Left out, those of the issuer."
          items:
            type: string
          maxItems: 1000
          minItems: 1
        devices:
          type:
          - array
          - "null"
          description: "The devices that it is limited to. Left out, those of the\
            \ issuer."
          items:
            type: string
            pattern: "^[a-z0-9][a-z0-9-]{0,63}$"
          maxItems: 1000
          minItems: 1
        expiresIn:
          type:
          - string
          - "null"
          format: duration
          description: "Left out, it ends when the issuer does."
        name:
          type: string
          description: Says who or what it is for.
          maxLength: 200
          minLength: 1
        scopes:
          type: array
          description: "admin includes control, which includes read."
          items:
            type: string
            enum:
            - read
            - control
            - admin
          minItems: 1
      required:
      - name
      - scopes
    TopicEventData:
      type: object
      oneOf:
      - properties:
          topic:
            type: string
            enum:
            - SystemStatus
          value:
            type: object
            properties:
              battery:
                type: integer
                description: In percent.
              serialNumber:
                type: string
              temperature:
                type: object
                properties:
                  battery:
                    type: integer
                    description: In °C.
                  cpu:
                    type: integer
                    description: In °C.
                required:
                - battery
                - cpu
              uptime:
                type: integer
                description: In seconds.
            required:
            - battery
            - serialNumber
            - temperature
            - uptime
        title: SystemStatus
      - properties:
          topic:
            type: string
            enum:
            - DeviceNameStatus
          value:
            type: object
            properties:
              name:
                type: string
            required:
            - name
        title: DeviceNameStatus
      - properties:
          topic:
            type: string
            enum:
            - DeviceTimeZoneStatus
          value:
            type: object
            properties:
              timeZone:
                type: string
            required:
            - timeZone
        title: DeviceTimeZoneStatus
      - properties:
          topic:
            type: string
            enum:
            - KeyEvent
          value:
            type: object
            properties:
              action:
                type: string
                enum:
                - Down
                - Up
              downTime:
                type: integer
                description: "When the key went down, in milliseconds of the device's\
                  \ uptime."
              eventTime:
                type: integer
                description: "When this happened, on the same clock."
              keyCode:
                type: string
            required:
            - action
            - downTime
            - eventTime
            - keyCode
        title: KeyEvent
      - properties:
          topic:
            type: string
            enum:
            - FocusShiftCameraStatus
          value:
            type: object
            properties:
              shiftHorizontal:
                type: integer
                description: In the camera's pixels.
              shiftVertical:
                type: integer
                description: In the camera's pixels.
            required:
            - shiftHorizontal
            - shiftVertical
        title: FocusShiftCameraStatus
      - properties:
          topic:
            type: string
            enum:
            - DisplayResolutionStatus
          value:
            type: object
            properties:
              height:
                type: integer
                description: In pixels.
              width:
                type: integer
                description: In pixels.
            required:
            - height
            - width
        title: DisplayResolutionStatus
      - properties:
          topic:
            type: string
            enum:
            - DistanceOfObjectStatus
          value:
            type: object
            properties:
              distance:
                type: integer
                description: In metres; an estimate.
            required:
            - distance
        title: DistanceOfObjectStatus
      - properties:
          topic:
            type: string
            enum:
            - CorrectedCropPicture
          value:
            type: object
            properties:
              fileId:
                type: string
                format: uuid
              fileName:
                type: string
            required:
            - fileId
            - fileName
        title: CorrectedCropPicture
      - properties:
          topic:
            type: string
            enum:
            - LiveStreamStatus
          value:
            type: object
            properties:
              activeClients:
                type: integer
              bitrate:
                type: integer
              frameRate:
                type: integer
              resolution:
                type: string
              url:
                type:
                - string
                - "null"
                description: The RTSP address on the hotspot; null while there is
                  no stream.
            required:
            - activeClients
            - bitrate
            - frameRate
            - resolution
        title: LiveStreamStatus
      - properties:
          topic:
            type: string
            enum:
            - PictureList
          value:
            type: object
            properties:
              fileNames:
                type: array
                items:
                  type: string
            required:
            - fileNames
        title: PictureList
      - properties:
          topic:
            type: string
            enum:
            - PictureThumbnail
          value:
            type: object
            properties:
              data:
                type:
                - string
                - "null"
                description: "The picture in Base64, up to 8 KiB. For a larger one,\
                  \ ask for the clip's thumbnail."
              dateTime:
                type: string
                description: In the device's own words.
              fileName:
                type: string
              size:
                type: integer
                description: In bytes.
            required:
            - dateTime
            - fileName
            - size
        title: PictureThumbnail
      - properties:
          topic:
            type: string
            enum:
            - Picture
          value:
            type: object
            properties:
              fileId:
                type: string
                format: uuid
              fileName:
                type: string
            required:
            - fileId
            - fileName
        title: Picture
      - properties:
          topic:
            type: string
            enum:
            - VideoList
          value:
            type: object
            properties:
              fileNames:
                type: array
                items:
                  type: string
            required:
            - fileNames
        title: VideoList
      - properties:
          topic:
            type: string
            enum:
            - VideoThumbnail
          value:
            type: object
            properties:
              data:
                type:
                - string
                - "null"
                description: "The picture in Base64, up to 8 KiB. For a larger one,\
                  \ ask for the clip's thumbnail."
              dateTime:
                type: string
                description: In the device's own words.
              fileName:
                type: string
              size:
                type: integer
                description: In bytes.
            required:
            - dateTime
            - fileName
            - size
        title: VideoThumbnail
      - properties:
          topic:
            type: string
            enum:
            - Video
          value:
            type: object
            properties:
              fileId:
                type: string
                format: uuid
              fileName:
                type: string
            required:
            - fileId
            - fileName
        title: Video
      properties:
        topic:
          type: string
          description: The name of an out-topic.
        value:
          type: object
      required:
      - topic
      - value
    TopicGapEventData:
      type: object
      properties:
        detail:
          type: string
        reason:
          type: string
          enum:
          - wifi-lost
          - listeners-restored
          - unreadable
      required:
      - detail
      - reason
    TraceEntry:
      type: object
      properties:
        direction:
          type: string
          enum:
          - out
          - in
        hex:
          type: string
        id:
          type: integer
          format: int64
        length:
          type: integer
          format: int32
          description: Bytes on the wire; hex holds the first 2048.
        link:
          type: string
        text:
          type: string
          description: The same bytes with a dot for each that is not printable.
        time:
          type: string
          format: date-time
      required:
      - direction
      - hex
      - id
      - length
      - link
      - text
      - time
    TraceEntryPage:
      type: object
      properties:
        items:
          type: array
          items:
            $ref: "#/components/schemas/TraceEntry"
        next:
          type:
          - string
          - "null"
          description: Pass it as after for the next page; null on the last.
      required:
      - items
    UpdateEffectCommand:
      allOf:
      - $ref: "#/components/schemas/Command"
      - type: object
        properties:
          output:
            anyOf:
            - $ref: "#/components/schemas/UpdateEffectOutput"
            - type: "null"
    UpdateEffectInput:
      type: object
      additionalProperties: false
      properties:
        effect:
          type: string
          description: A name of your choice.
          pattern: "^[A-Za-z0-9][A-Za-z0-9._-]{0,63}$"
        force:
          type: object
          additionalProperties: false
          properties:
            condition:
              type:
              - object
              - "null"
              additionalProperties: false
              properties:
                kind:
                  type: string
                  enum:
                  - spring
                  - damper
                  - inertia
                  - friction
                x:
                  type: object
                  additionalProperties: false
                  description: "A wheel's axis, or a stick's from left to right."
                  properties:
                    centre:
                      type: number
                      default: 0
                      description: Where that lies.
                      maximum: 1
                      minimum: -1
                    coefficient:
                      type: number
                      description: How fast the force grows.
                      maximum: 1
                      minimum: -1
                    deadband:
                      type: number
                      default: 0
                      description: The share of the travel that has no force.
                      maximum: 1
                      minimum: 0
                    leftCoefficient:
                      type:
                      - number
                      - "null"
                      description: "On the negative side, if that differs."
                      maximum: 1
                      minimum: -1
                    leftSaturation:
                      type:
                      - number
                      - "null"
                      description: "On the negative side, if that differs."
                      maximum: 1
                      minimum: 0
                    saturation:
                      type: number
                      default: 1
                      description: The most that it grows to.
                      maximum: 1
                      minimum: 0
                  required:
                  - coefficient
                "y":
                  type:
                  - object
                  - "null"
                  additionalProperties: false
                  properties:
                    centre:
                      type: number
                      default: 0
                      description: Where that lies.
                      maximum: 1
                      minimum: -1
                    coefficient:
                      type: number
                      description: How fast the force grows.
                      maximum: 1
                      minimum: -1
                    deadband:
                      type: number
                      default: 0
                      description: The share of the travel that has no force.
                      maximum: 1
                      minimum: 0
                    leftCoefficient:
                      type:
                      - number
                      - "null"
                      description: "On the negative side, if that differs."
                      maximum: 1
                      minimum: -1
                    leftSaturation:
                      type:
                      - number
                      - "null"
                      description: "On the negative side, if that differs."
                      maximum: 1
                      minimum: 0
                    saturation:
                      type: number
                      default: 1
                      description: The most that it grows to.
                      maximum: 1
                      minimum: 0
                  required:
                  - coefficient
              required:
              - kind
              - x
            constant:
              type:
              - object
              - "null"
              additionalProperties: false
              properties:
                level:
                  type: number
                  maximum: 1
                  minimum: -1
              required:
              - level
            custom:
              type:
              - object
              - "null"
              additionalProperties: false
              properties:
                magnitude:
                  type: number
                  default: 1
                  maximum: 1
                  minimum: -1
                periodMs:
                  type: integer
                  description: How long all the samples take.
                  maximum: 32767
                  minimum: 1
                samples:
                  type: array
                  description: "One period, each from -1 to 1."
                  items:
                    type: number
                  maxItems: 4096
                  minItems: 1
              required:
              - periodMs
              - samples
            delayMs:
              type: integer
              default: 0
              description: "The wait before it starts, and before each repeat."
              maximum: 32767
              minimum: 0
            direction:
              type:
              - object
              - "null"
              additionalProperties: false
              description: Where it comes from; steering if left out. Not for rumble.
              properties:
                cartesian:
                  type:
                  - array
                  - "null"
                  description: "Towards east, south and, with three axes, up."
                  items:
                    type: number
                polar:
                  type:
                  - number
                  - "null"
                  description: Degrees clockwise from north.
                  maximum: 360
                  minimum: -360
                spherical:
                  type:
                  - array
                  - "null"
                  description: "Degrees from east towards south and, with three axes,\
                    \ upwards."
                  items:
                    type: number
                steering:
                  type: boolean
                  default: false
                  description: Along a wheel's own axis.
            durationMs:
              type: integer
              description: 0 is endless.
              maximum: 3600000
              minimum: 0
            envelope:
              type:
              - object
              - "null"
              additionalProperties: false
              description: Not for condition and rumble.
              properties:
                attackLevel:
                  type: number
                  default: 0
                  description: The strength at the start.
                  maximum: 1
                  minimum: 0
                attackMs:
                  type: integer
                  default: 0
                  maximum: 32767
                  minimum: 0
                fadeLevel:
                  type: number
                  default: 0
                  description: The strength at the end.
                  maximum: 1
                  minimum: 0
                fadeMs:
                  type: integer
                  default: 0
                  maximum: 32767
                  minimum: 0
            periodic:
              type:
              - object
              - "null"
              additionalProperties: false
              properties:
                magnitude:
                  type: number
                  maximum: 1
                  minimum: -1
                offset:
                  type: number
                  default: 0
                  description: The level around which it swings.
                  maximum: 1
                  minimum: -1
                periodMs:
                  type: integer
                  maximum: 32767
                  minimum: 1
                phase:
                  type: number
                  default: 0
                  description: Degrees into the first period.
                  maximum: 360
                  minimum: 0
                waveform:
                  type: string
                  default: sine
                  enum:
                  - sine
                  - square
                  - triangle
                  - sawtooth-up
                  - sawtooth-down
              required:
              - magnitude
              - periodMs
            ramp:
              type:
              - object
              - "null"
              additionalProperties: false
              properties:
                end:
                  type: number
                  maximum: 1
                  minimum: -1
                start:
                  type: number
                  maximum: 1
                  minimum: -1
              required:
              - end
              - start
            rumble:
              type:
              - object
              - "null"
              additionalProperties: false
              properties:
                strong:
                  type: number
                  default: 0
                  description: "The heavy, slow motor."
                  maximum: 1
                  minimum: 0
                weak:
                  type: number
                  default: 0
                  description: "The light, fast motor."
                  maximum: 1
                  minimum: 0
            trigger:
              type:
              - object
              - "null"
              additionalProperties: false
              description: A button with which the device starts it by itself.
              properties:
                button:
                  type: integer
                  description: "Its code, as in the property controls."
                  maximum: 65535
                  minimum: 1
                intervalMs:
                  type: integer
                  default: 0
                  description: How soon it can start it again.
                  maximum: 32767
                  minimum: 0
              required:
              - button
          required:
          - durationMs
      required:
      - effect
      - force
    UpdateEffectOutput:
      type: object
      properties:
        effect:
          type: string
        endless:
          type: boolean
          description: Whether it runs until it is stopped.
        loaded:
          type: boolean
          description: Whether it has a slot. One without gets it back when it is
            run.
        state:
          type: string
          enum:
          - stopped
          - playing
          - paused
        type:
          type: string
          enum:
          - constant
          - ramp
          - sine
          - square
          - triangle
          - sawtooth-up
          - sawtooth-down
          - spring
          - damper
          - inertia
          - friction
          - rumble
          - custom
      required:
      - effect
      - endless
      - loaded
      - state
      - type
    UploadEffectCommand:
      allOf:
      - $ref: "#/components/schemas/Command"
      - type: object
        properties:
          output:
            anyOf:
            - $ref: "#/components/schemas/UploadEffectOutput"
            - type: "null"
    UploadEffectInput:
      type: object
      additionalProperties: false
      properties:
        effect:
          type: string
          description: A name of your choice.
          pattern: "^[A-Za-z0-9][A-Za-z0-9._-]{0,63}$"
        force:
          type: object
          additionalProperties: false
          properties:
            condition:
              type:
              - object
              - "null"
              additionalProperties: false
              properties:
                kind:
                  type: string
                  enum:
                  - spring
                  - damper
                  - inertia
                  - friction
                x:
                  type: object
                  additionalProperties: false
                  description: "A wheel's axis, or a stick's from left to right."
                  properties:
                    centre:
                      type: number
                      default: 0
                      description: Where that lies.
                      maximum: 1
                      minimum: -1
                    coefficient:
                      type: number
                      description: How fast the force grows.
                      maximum: 1
                      minimum: -1
                    deadband:
                      type: number
                      default: 0
                      description: The share of the travel that has no force.
                      maximum: 1
                      minimum: 0
                    leftCoefficient:
                      type:
                      - number
                      - "null"
                      description: "On the negative side, if that differs."
                      maximum: 1
                      minimum: -1
                    leftSaturation:
                      type:
                      - number
                      - "null"
                      description: "On the negative side, if that differs."
                      maximum: 1
                      minimum: 0
                    saturation:
                      type: number
                      default: 1
                      description: The most that it grows to.
                      maximum: 1
                      minimum: 0
                  required:
                  - coefficient
                "y":
                  type:
                  - object
                  - "null"
                  additionalProperties: false
                  properties:
                    centre:
                      type: number
                      default: 0
                      description: Where that lies.
                      maximum: 1
                      minimum: -1
                    coefficient:
                      type: number
                      description: How fast the force grows.
                      maximum: 1
                      minimum: -1
                    deadband:
                      type: number
                      default: 0
                      description: The share of the travel that has no force.
                      maximum: 1
                      minimum: 0
                    leftCoefficient:
                      type:
                      - number
                      - "null"
                      description: "On the negative side, if that differs."
                      maximum: 1
                      minimum: -1
                    leftSaturation:
                      type:
                      - number
                      - "null"
                      description: "On the negative side, if that differs."
                      maximum: 1
                      minimum: 0
                    saturation:
                      type: number
                      default: 1
                      description: The most that it grows to.
                      maximum: 1
                      minimum: 0
                  required:
                  - coefficient
              required:
              - kind
              - x
            constant:
              type:
              - object
              - "null"
              additionalProperties: false
              properties:
                level:
                  type: number
                  maximum: 1
                  minimum: -1
              required:
              - level
            custom:
              type:
              - object
              - "null"
              additionalProperties: false
              properties:
                magnitude:
                  type: number
                  default: 1
                  maximum: 1
                  minimum: -1
                periodMs:
                  type: integer
                  description: How long all the samples take.
                  maximum: 32767
                  minimum: 1
                samples:
                  type: array
                  description: "One period, each from -1 to 1."
                  items:
                    type: number
                  maxItems: 4096
                  minItems: 1
              required:
              - periodMs
              - samples
            delayMs:
              type: integer
              default: 0
              description: "The wait before it starts, and before each repeat."
              maximum: 32767
              minimum: 0
            direction:
              type:
              - object
              - "null"
              additionalProperties: false
              description: Where it comes from; steering if left out. Not for rumble.
              properties:
                cartesian:
                  type:
                  - array
                  - "null"
                  description: "Towards east, south and, with three axes, up."
                  items:
                    type: number
                polar:
                  type:
                  - number
                  - "null"
                  description: Degrees clockwise from north.
                  maximum: 360
                  minimum: -360
                spherical:
                  type:
                  - array
                  - "null"
                  description: "Degrees from east towards south and, with three axes,\
                    \ upwards."
                  items:
                    type: number
                steering:
                  type: boolean
                  default: false
                  description: Along a wheel's own axis.
            durationMs:
              type: integer
              description: 0 is endless.
              maximum: 3600000
              minimum: 0
            envelope:
              type:
              - object
              - "null"
              additionalProperties: false
              description: Not for condition and rumble.
              properties:
                attackLevel:
                  type: number
                  default: 0
                  description: The strength at the start.
                  maximum: 1
                  minimum: 0
                attackMs:
                  type: integer
                  default: 0
                  maximum: 32767
                  minimum: 0
                fadeLevel:
                  type: number
                  default: 0
                  description: The strength at the end.
                  maximum: 1
                  minimum: 0
                fadeMs:
                  type: integer
                  default: 0
                  maximum: 32767
                  minimum: 0
            periodic:
              type:
              - object
              - "null"
              additionalProperties: false
              properties:
                magnitude:
                  type: number
                  maximum: 1
                  minimum: -1
                offset:
                  type: number
                  default: 0
                  description: The level around which it swings.
                  maximum: 1
                  minimum: -1
                periodMs:
                  type: integer
                  maximum: 32767
                  minimum: 1
                phase:
                  type: number
                  default: 0
                  description: Degrees into the first period.
                  maximum: 360
                  minimum: 0
                waveform:
                  type: string
                  default: sine
                  enum:
                  - sine
                  - square
                  - triangle
                  - sawtooth-up
                  - sawtooth-down
              required:
              - magnitude
              - periodMs
            ramp:
              type:
              - object
              - "null"
              additionalProperties: false
              properties:
                end:
                  type: number
                  maximum: 1
                  minimum: -1
                start:
                  type: number
                  maximum: 1
                  minimum: -1
              required:
              - end
              - start
            rumble:
              type:
              - object
              - "null"
              additionalProperties: false
              properties:
                strong:
                  type: number
                  default: 0
                  description: "The heavy, slow motor."
                  maximum: 1
                  minimum: 0
                weak:
                  type: number
                  default: 0
                  description: "The light, fast motor."
                  maximum: 1
                  minimum: 0
            trigger:
              type:
              - object
              - "null"
              additionalProperties: false
              description: A button with which the device starts it by itself.
              properties:
                button:
                  type: integer
                  description: "Its code, as in the property controls."
                  maximum: 65535
                  minimum: 1
                intervalMs:
                  type: integer
                  default: 0
                  description: How soon it can start it again.
                  maximum: 32767
                  minimum: 0
              required:
              - button
          required:
          - durationMs
      required:
      - effect
      - force
    UploadEffectOutput:
      type: object
      properties:
        effect:
          type: string
        endless:
          type: boolean
          description: Whether it runs until it is stopped.
        loaded:
          type: boolean
          description: Whether it has a slot. One without gets it back when it is
            run.
        state:
          type: string
          enum:
          - stopped
          - playing
          - paused
        type:
          type: string
          enum:
          - constant
          - ramp
          - sine
          - square
          - triangle
          - sawtooth-up
          - sawtooth-down
          - spring
          - damper
          - inertia
          - friction
          - rumble
          - custom
      required:
      - effect
      - endless
      - loaded
      - state
      - type
    UseContextCommand:
      allOf:
      - $ref: "#/components/schemas/Command"
      - type: object
        properties:
          output:
            anyOf:
            - $ref: "#/components/schemas/UseContextOutput"
            - type: "null"
    UseContextInput:
      type: object
      additionalProperties: false
      examples:
      - context: OpenAPIContextBLE
      properties:
        client:
          type:
          - string
          - "null"
          description: Tells apart programs that share a token. Each has uses of its
            own.
          maxLength: 100
        context:
          type: string
          description: One of availableContexts.
          maxLength: 100
        duration:
          type:
          - string
          - "null"
          format: duration
          description: "Ends the use after this long, unless it is asked for again."
      required:
      - context
    UseContextOutput:
      type: object
      properties:
        clients:
          type: integer
          description: How many clients use it now.
        context:
          type: string
      required:
      - clients
      - context
    VariableEventData:
      type: object
      properties:
        name:
          type: string
          description: "NAD's name for it, such as Main.Bass."
        value:
          type:
          - string
          - "null"
          description: Null only if the unit confirmed a step without a value.
      required:
      - name
    VolumeValue:
      type: number
    Xyz:
      type: object
      properties:
        x:
          type: number
          format: double
        "y":
          type: number
          format: double
        z:
          type: number
          format: double
      required:
      - x
      - "y"
      - z
  securitySchemes:
    bearer:
      scheme: bearer
      type: http
    query:
      in: query
      name: access_token
      type: apiKey
