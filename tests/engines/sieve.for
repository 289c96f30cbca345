C Sieves the numbers up to 200,000, over and over, with one participant for each
C CPU.  Each has its own bytes in shared memory.  The command line gives the
C number of rounds, which they divide among them.  There are 17,984 such primes.
	PROGRAM SIEVE
	IMPLICIT NONE
	INCLUDE '($SYIDEF)'
	INTEGER N
	PARAMETER (N = 200000)
	INTEGER AREA(2), CPUS, ME, DONE, I, K, PRIMES, ROUND, ROUNDS
	CHARACTER*12 LINE
	BYTE FRONT(512), CANDIDATE(N, 0:31), REAR(512)
	COMMON /SHARED/ FRONT, CANDIDATE, ROUNDS, REAR

	CALL LIB$GETSYI(SYI$_ACTIVECPU_CNT, CPUS)
	AREA(1) = %LOC(REAR) + 512 - %LOC(FRONT)
	AREA(2) = %LOC(FRONT)
	CALL PPL$CREATE_SHARED_MEMORY('shared', AREA)
	CALL PPL$CREATE_BARRIER(DONE, 'done', CPUS)
	CALL PPL$GET_INDEX(ME)
	IF (ME .EQ. 0) THEN
	    CALL LIB$GET_FOREIGN(LINE)
	    READ (LINE, *) ROUNDS
	    IF (CPUS .GT. 1) CALL PPL$SPAWN(CPUS - 1)
	END IF

	DO ROUND = ME + 1, ROUNDS, CPUS
	    DO I = 2, N
		CANDIDATE(I,ME) = 1
	    END DO
	    PRIMES = 0
	    DO I = 2, N
		IF (CANDIDATE(I,ME) .NE. 0) THEN
		    PRIMES = PRIMES + 1
		    DO K = 2 * I, N, I
			CANDIDATE(K,ME) = 0
		    END DO
		END IF
	    END DO
	END DO
	CALL PPL$WAIT_AT_BARRIER(DONE)
	IF (ME .EQ. 0) PRINT *, PRIMES
	END
