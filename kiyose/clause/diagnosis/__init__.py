"""Why a text does not parse: a mistake in a predicate, or no predicate at all."""
