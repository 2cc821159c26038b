/**
 * Runs the estimators from a Java program, with the product's jars on a plain class path. Start at {@link Measurer}.
 */
package org.intrica.scripting;
