/*
 * Preloaded into a test program, this passes each call of a routine under test to the Node process that started it.
 * It knows no argument lists: it names the routine, then obeys commands until told to return.
 * routines.inc, which defines the routines, is generated from the catalogue.
 */
#include <stdint.h>
#include <stdio.h>
#include <stdlib.h>

/* channel.ts has the same numbers. */
enum { SEND_ARGUMENT, RECEIVE_ARGUMENT, CALL_XERBLA, FLUSH, RETURN, CALL_PROCEDURE };

/* The test program's own, which records the report. */
extern void xerbla_(const char *routine, const int32_t *position, size_t length);

/* Two named pipes in the working folder. */
static FILE *requests, *commands;

__attribute__((constructor)) static void connect_to_node(void) {
  requests = fopen("requests", "w");
  commands = fopen("commands", "r");
}

static void transfer(int sending, void *data, size_t size) {
  if ((sending ? fwrite(data, 1, size, requests) : fread(data, 1, size, commands)) == size) return;
  fputs("The Node process that runs the library has gone.\n", stderr);
  exit(EXIT_FAILURE);
}

static void forward(int32_t routine, void **arguments) {
  transfer(1, &routine, sizeof routine);
  fflush(requests);
  for (;;) {
    struct {
      int32_t kind, position, offset, size;
    } command;
    transfer(0, &command, sizeof command);
    if (command.kind == RETURN) return;
    if (command.kind == FLUSH) {
      fflush(requests);
    } else if (command.kind == CALL_XERBLA) {
      char name[command.size];
      transfer(0, name, command.size);
      xerbla_(name, &command.position, command.size);
    } else if (command.kind == CALL_PROCEDURE) {
      /* SELECT takes two reals, or one complex number and ignores the second address. */
      double parts[2];
      transfer(0, parts, sizeof parts);
      int32_t chosen = ((int32_t (*)(double *, double *))arguments[command.position - 1])(parts, parts + 1);
      transfer(1, &chosen, sizeof chosen);
    } else {
      transfer(command.kind == SEND_ARGUMENT, (char *)arguments[command.position - 1] + command.offset, command.size);
    }
  }
}

#include "routines.inc"
