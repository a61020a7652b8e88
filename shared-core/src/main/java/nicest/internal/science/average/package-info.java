/** The value of a beam of stars. Equation numbers are those of Lombardi 2009, A&amp;A 493, 735. */
package nicest.internal.science.average;
