/** The models that are measured: seeded generators, and files. */
package dev.naiten.benchmarks.models;
