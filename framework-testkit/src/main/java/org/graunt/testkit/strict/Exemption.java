package org.graunt.testkit.strict;

/**
 * Says that one method fails one check by design. The check still runs, and an exemption that is not needed fails.
 *
 * @param kind the extension point, such as {@code Closure.class}
 * @param id the method's id
 * @param check the check that does not apply
 * @param reason why not, which the test's name shows
 */
public record Exemption(Class<?> kind, String id, Check check, String reason) {
    /** Refuses a blank reason. */
    public Exemption {
        if (reason.isBlank()) {
            throw new IllegalArgumentException("the exemption of '" + id + "' from " + check + " needs a reason");
        }
    }
}
