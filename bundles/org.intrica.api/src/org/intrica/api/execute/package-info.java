/** Hands a study's work to a cluster's scheduler. */
package org.intrica.api.execute;
