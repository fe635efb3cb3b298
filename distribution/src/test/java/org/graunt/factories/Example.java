package org.graunt.factories;

import org.graunt.api.option.TypedMethod;

/**
 * A typed call beside the manifest's text that means the same.
 *
 * @param model the model of the study, where the method is not itself one
 */
record Example(TypedMethod<?, ?> typed, String yaml, String model) {
    static Example of(TypedMethod<?, ?> typed, String yaml) {
        return new Example(typed, yaml, "lee-carter");
    }

    Example on(String otherModel) {
        return new Example(typed, yaml, otherModel);
    }

    @Override
    public String toString() {
        return yaml;
    }
}
