"""Has a day's cutoffs decided: in this process, or by waiting for a cluster's workers."""
