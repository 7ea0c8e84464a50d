<?php

namespace App\Models;

use Illuminate\Database\Eloquent\Builder;

/** Search, filters and sort from the query string, over the model's SEARCHED and COLUMNS. Other names are ignored. */
trait Listable
{
    public function scopeListed(Builder $query, array $parameters)
    {
        $comparisons = ['gte' => '>=', 'lte' => '<=', 'gt' => '>', 'lt' => '<'];
        $parameters = array_filter($parameters, fn ($value) => $value !== null);

        if (isset($parameters['search'])) {
            $query->where(self::SEARCHED, 'like', "%{$parameters['search']}%");
        }
        foreach ($parameters as $key => $value) {
            [$name, $lookup] = explode('__', $key, 2) + [1 => null];
            if (! $column = $this->listedColumn($name)) {
                continue;
            }
            if ($lookup === null) {
                $query->whereIn($column, array_map(fn ($one) => $this->filterValue($column, $one), (array) $value));
            } elseif ($lookup === 'icontains') {
                $query->where($column, 'like', "%$value%");
            } elseif ($lookup === 'isnull') {
                $query->whereNull($column, not: ! filter_var($value, FILTER_VALIDATE_BOOL));
            } elseif (isset($comparisons[$lookup])) {
                $query->where($column, $comparisons[$lookup], $value);
            }
        }
        foreach (explode(',', $parameters['sort'] ?? '') as $term) {
            if ($column = $this->listedColumn(ltrim($term, '-'))) {
                $query->orderBy($column, str_starts_with($term, '-') ? 'desc' : 'asc');
            }
        }
    }

    /** `city` and `city_id` name the same column. */
    private function listedColumn(string $name): ?string
    {
        return collect([$name, "{$name}_id"])->intersect(self::COLUMNS)->first();
    }

    private function filterValue(string $column, $value)
    {
        return $this->hasCast($column, 'boolean') ? filter_var($value, FILTER_VALIDATE_BOOL) : $value;
    }
}
