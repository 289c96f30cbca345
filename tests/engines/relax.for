C Replaces each point of an F_floating grid by the mean of its neighbours, over
C and over, with one participant for each CPU and a barrier after every sweep.
C The command line gives the number of rounds, each of two sweeps.  The grid
C starts as I**2 + J**2, so a sweep adds 1 wherever the edge is not yet felt.
	PROGRAM RELAX
	IMPLICIT NONE
	INCLUDE '($SYIDEF)'
	INTEGER N
	PARAMETER (N = 256)
	INTEGER AREA(2), CPUS, ME, SWEPT, I, J, ROUND, ROUNDS, FROM
	REAL GRID(0:N+1, 0:N+1, 0:1)
	CHARACTER*12 LINE
	BYTE FRONT(512), REAR(512)
	COMMON /SHARED/ FRONT, GRID, ROUNDS, REAR

	CALL LIB$GETSYI(SYI$_ACTIVECPU_CNT, CPUS)
	AREA(1) = %LOC(REAR) + 512 - %LOC(FRONT)
	AREA(2) = %LOC(FRONT)
	CALL PPL$CREATE_SHARED_MEMORY('shared', AREA)
	CALL PPL$CREATE_BARRIER(SWEPT, 'swept', CPUS)
	CALL PPL$GET_INDEX(ME)
	IF (ME .EQ. 0) THEN
	    CALL LIB$GET_FOREIGN(LINE)
	    READ (LINE, *) ROUNDS
	    DO J = 0, N + 1
		DO I = 0, N + 1
		    GRID(I,J,0) = I * I + J * J
		    GRID(I,J,1) = GRID(I,J,0)
		END DO
	    END DO
	    IF (CPUS .GT. 1) CALL PPL$SPAWN(CPUS - 1)
	END IF

	DO ROUND = 1, ROUNDS
	    DO FROM = 0, 1
		DO J = 1 + ME * N / CPUS, (ME + 1) * N / CPUS
		    DO I = 1, N
			GRID(I,J,1-FROM) = 0.25 *
	1		    (GRID(I-1,J,FROM) + GRID(I+1,J,FROM) +
	2		     GRID(I,J-1,FROM) + GRID(I,J+1,FROM))
		    END DO
		END DO
		CALL PPL$WAIT_AT_BARRIER(SWEPT)
	    END DO
	END DO
	IF (ME .EQ. 0) PRINT *, INT(GRID(100,128,0))
	END
