/**
 * Nothing below this package is API: a class is public only so that the other packages and the
 * plugins can reach it, and may change in any release.
 *
 * <p>Data goes from {@code input} through {@code science} to {@code output}. {@code pipeline} runs
 * those stages for {@code ui} and {@code experiment}.
 */
package nicest.internal;
