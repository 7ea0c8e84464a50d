<?php

namespace App\Http\Controllers;

use App\Http\Resources\CityResource;
use App\Models\City;
use Illuminate\Http\Request;

class CityController extends Controller
{
    protected string $resource = CityResource::class;

    public function index(Request $request)
    {
        return $this->page(City::listed($request->query()));
    }

    public function show(City $city)
    {
        return $this->record($city);
    }
}
