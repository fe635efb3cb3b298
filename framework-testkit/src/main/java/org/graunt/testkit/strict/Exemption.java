package org.graunt.testkit.strict;

/**
 * Says that one method breaks one rule by design. The rule is still tested, and an exemption that is not needed fails.
 *
 * @param kind the extension point, such as {@code Closure.class}
 * @param id the method's id
 * @param rule the rule that does not apply
 * @param reason why not, which the test's name shows
 */
public record Exemption(Class<?> kind, String id, Rule rule, String reason) {
    /** Refuses a blank reason. */
    public Exemption {
        if (reason.isBlank()) {
            throw new IllegalArgumentException("the exemption of '" + id + "' from " + rule + " needs a reason");
        }
    }
}
