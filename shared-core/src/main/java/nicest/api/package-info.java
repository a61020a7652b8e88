/**
 * Extinction maps from a Java program. Start at {@link nicest.api.Nicest}.
 *
 * <p>This package keeps working in every later release. Nothing under {@code nicest.internal} does.
 */
package nicest.api;
