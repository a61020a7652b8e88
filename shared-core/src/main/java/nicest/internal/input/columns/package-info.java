/** Recognises what the columns of a table hold. */
package nicest.internal.input.columns;
