package dev.gateway.colorimeter;

import dev.gateway.colour.Formula;
import dev.gateway.colour.Illuminant;
import dev.gateway.colour.Lab;
import dev.gateway.colour.Mode;
import dev.gateway.device.shape.Doc;
import dev.gateway.promise.Provided;
import org.jspecify.annotations.Nullable;

/** How a measurement stands against a standard, with both under the white that is named here. */
@Provided
public record Comparison(
    @Doc("The standard's id.") String standard,
    String name,
    @Doc("The reading that was compared.") @Nullable Mode mode,
    Illuminant illuminant,
    int observer,
    @Doc("The standard's colour.") Lab target,
    Formula formula,
    double deltaE,
    double tolerance,
    boolean pass) {}
