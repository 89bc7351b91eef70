/*
 * Preloaded into LAPACK's test programs, this passes each call of a routine under test to the Node process that
 * started them. It knows no argument lists: it names the routine, then obeys commands until told to return.
 * routines.inc, which defines the routines, is generated from the table of signatures.
 */
#include <errno.h>
#include <stdint.h>
#include <stdio.h>
#include <stdlib.h>
#include <unistd.h>

/* bridge.ts has the same numbers. */
enum { CHANNEL = 3 };
enum { SEND_ARGUMENT, RECEIVE_ARGUMENT, CALL_XERBLA, RETURN };

/* The test program's own, which records the report. */
extern void xerbla_(const char *routine, const int32_t *position, size_t length);

static void transfer(int sending, void *data, size_t size) {
  for (char *next = data; size > 0;) {
    ssize_t done = sending ? write(CHANNEL, next, size) : read(CHANNEL, next, size);
    if (done < 0 && errno == EINTR) continue;
    if (done <= 0) {
      fputs("The Node process that runs the library has gone.\n", stderr);
      exit(EXIT_FAILURE);
    }
    next += done;
    size -= done;
  }
}

static void forward(int32_t routine, void **arguments) {
  transfer(1, &routine, sizeof routine);
  for (;;) {
    struct {
      int32_t kind, position, size;
    } command;
    transfer(0, &command, sizeof command);
    if (command.kind == RETURN) return;
    if (command.kind == CALL_XERBLA) {
      char name[command.size];
      transfer(0, name, command.size);
      xerbla_(name, &command.position, command.size);
    } else {
      transfer(command.kind == SEND_ARGUMENT, arguments[command.position - 1], command.size);
    }
  }
}

#include "routines.inc"
