/** Logistic regression, as a model of its own and for models that end in one. */
package org.intrica.model.logistic;
