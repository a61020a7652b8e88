/** The map methods. Each is an object, listed in {@link nicest.internal.method.Methods}. */
package nicest.internal.method;
