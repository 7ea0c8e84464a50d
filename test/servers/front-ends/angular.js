import '@angular/compiler';
import { JsonPipe } from '@angular/common';
import { Component, CUSTOM_ELEMENTS_SCHEMA, provideZonelessChangeDetection } from '@angular/core';
import { FormControl, FormGroup, ReactiveFormsModule } from '@angular/forms';
import { bootstrapApplication } from '@angular/platform-browser';

class Trip {
  trip = new FormGroup({ city: new FormControl('1'), stops: new FormControl(['1']) });
}

Component({
  selector: 'main',
  imports: [JsonPipe, ReactiveFormsModule],
  schemas: [CUSTOM_ELEMENTS_SCHEMA],
  template: `<form [formGroup]="trip">
    <pipit-chooser id="city" name="city" src="/api/cities/" formControlName="city" ngDefaultControl></pipit-chooser>
    <pipit-chooser id="stops" name="stops" src="/api/cities/" multiple #stops
      [values]="trip.value.stops" (change)="trip.patchValue({ stops: $any(stops).values })"></pipit-chooser>
    <button type="button" id="load" (click)="trip.setValue({ city: '4', stops: ['5', '4'] })">Load</button>
    <output>{{ trip.value | json }}</output>
  </form>`,
})(Trip);

bootstrapApplication(Trip, { providers: [provideZonelessChangeDetection()] });
