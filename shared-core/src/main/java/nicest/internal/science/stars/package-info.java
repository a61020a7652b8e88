/** The extinction of each star, by NICER (Lombardi and Alves 2001). */
package nicest.internal.science.stars;
