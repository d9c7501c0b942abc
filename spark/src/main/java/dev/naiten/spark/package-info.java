/** Solves datasets of models on Apache Spark. */
package dev.naiten.spark;
