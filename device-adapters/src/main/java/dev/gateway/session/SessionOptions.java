package dev.gateway.session;

import dev.gateway.async.Allowance;
import java.time.Duration;

/**
 * The timing and limits of every session.
 *
 * @param connectTimeout for opening the links, before the first probe
 * @param replyTimeout for a probe or a command, unless the driver sets its own
 * @param probeInterval how long a device may be idle before it is probed
 * @param maxWait how long a command that is not held may stay queued
 * @param queueMemory in bytes, for the commands of all sessions
 */
public record SessionOptions(
    Duration connectTimeout,
    Duration replyTimeout,
    Duration probeInterval,
    Duration minBackoff,
    Duration maxBackoff,
    int queueLength,
    Duration maxWait,
    Allowance queueMemory) {}
