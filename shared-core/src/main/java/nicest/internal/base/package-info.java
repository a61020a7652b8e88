/** What every stage needs: the user-facing exception, parallel work, and locale-free text. */
package nicest.internal.base;
