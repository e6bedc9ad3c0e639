/** Starts and stops servers and client programs, and gives each test a database of its own. */
package dev.overtake.integration.harness;
